export { connectDatabase } from './connect';
export { migrate } from './migrate';
export { type Pool, CONNECTIONS_PER_PROCESS, createPool } from './pool';
export { prepareDatabase } from './prepare';
export { currentSchema } from './session';
export { type Queryable, inTransaction, queryPrepared } from './prepared';
