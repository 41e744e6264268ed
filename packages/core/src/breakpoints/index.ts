export * from './changes';
export * from './compile-breakpoint';
export * from './echoes';
export * from './fit';
export * from './schema';
export * from './stored';
