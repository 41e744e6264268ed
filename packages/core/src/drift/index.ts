export * from './compare-answers';
export * from './probe';
export * from './shape';
export * from './updated-config';
