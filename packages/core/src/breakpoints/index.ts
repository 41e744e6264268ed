export * from './changes';
export * from './compile-breakpoint';
export * from './schema';
export * from './stored';
