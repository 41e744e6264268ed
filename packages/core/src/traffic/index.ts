export * from './header-map';
export * from './misses';
export * from './recorded-match';
export * from './response-differences';
export * from './stored';
