export * from './allowlist';
export * from './compile-webhooks';
export * from './letter';
export * from './schema';
export * from './webhook-url';
