export { checkRedis } from './check';
export { RECONNECTION, connectRedis, whenReady } from './client';
