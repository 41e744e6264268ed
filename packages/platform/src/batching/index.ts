export { Batcher, KeyedBatcher } from './batcher';
