// What gateway, worker and API share about deliveries.
export { Batcher } from './batcher';
export * from './stored';
export * from './timers';
