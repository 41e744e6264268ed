// What gateway, worker and API share about deliveries.
export * from './stored';
export * from './timers';
