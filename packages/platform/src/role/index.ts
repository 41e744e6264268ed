export { databaseAnswers, missingServices } from './backing-services';
export { letRoleStart, roleIsReady } from './child-role';
export { type DatabaseAccess, databaseFor } from './database-access';
export { Keeper } from './keeper';
export { type Part, endOf, hasEnded } from './part';
export { type RoleContext, type RunningRole, contextFor, runProcess, runRole } from './run-role';
export { type ToRole, STOP_SIGNALS, SUPERVISED } from './supervision';
