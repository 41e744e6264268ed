export * from './keys';
export * from './verified-login';
