export * from './messages';
export * from './protocols';
export * from './recorded-call';
export * from './services';
export * from './status';
