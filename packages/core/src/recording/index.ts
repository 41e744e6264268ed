export * from './captured';
export * from './record-mocks';
export * from './unusable';
