export { type RoleContext, type RunningRole, runRole } from './run-role';
export { type FromRole, type ToRole, fromRole } from './supervision';
