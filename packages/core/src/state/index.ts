export * from './rule-state';
export * from './schema';
export * from './settle';
