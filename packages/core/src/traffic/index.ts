export * from './stored';
