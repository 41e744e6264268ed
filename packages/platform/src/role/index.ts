export { databaseAnswers, missingServices } from './backing-services';
export { type DatabaseAccess, databaseFor } from './database-access';
export { type RoleContext, type RunningRole, contextFor, runProcess, runRole } from './run-role';
export { type FromRole, type ToRole, STOP_SIGNALS, SUPERVISED, fromRole } from './supervision';
