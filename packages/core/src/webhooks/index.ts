export * from './allowlist';
export * from './compile-webhooks';
export * from './webhook-request';
export * from './schema';
export * from './webhook-url';
