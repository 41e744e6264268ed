export { type Pool, createPool } from './pool';
