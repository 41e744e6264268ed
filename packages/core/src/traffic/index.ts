export * from './header-map';
export * from './stored';
