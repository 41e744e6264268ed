export * from './match';
export * from './shadows';
