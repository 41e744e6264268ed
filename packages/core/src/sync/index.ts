export * from './document';
export * from './plan-push';
