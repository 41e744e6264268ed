export { type Pool, createPool } from './pool';
export { prepareDatabase } from './prepare';
