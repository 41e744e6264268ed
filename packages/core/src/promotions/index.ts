export * from './differences';
export * from './plan';
export * from './report';
