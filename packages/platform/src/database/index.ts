export { migrate } from './migrate';
export { type Pool, createPool } from './pool';
export { prepareDatabase } from './prepare';
