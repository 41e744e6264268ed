export { checkRedis } from './check';
export { connectRedis, connectionOptions, whenReady } from './client';
