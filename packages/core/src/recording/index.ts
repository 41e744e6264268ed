export * from './captured';
export * from './record-mocks';
export * from './unusable';
export * from './cassette';
export * from './options';
