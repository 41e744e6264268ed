import type { RoleContext } from '@understudy/platform/role';

/** The role's context, as a class so that Nest can inject it. */
export class Runtime {
  readonly config: RoleContext['config'];
  readonly log: RoleContext['log'];
  readonly secrets: RoleContext['secrets'];
  readonly dashboardKeys: RoleContext['dashboardKeys'];
  readonly waitingFor: RoleContext['waitingFor'];

  constructor({ config, log, secrets, dashboardKeys, waitingFor }: RoleContext) {
    this.config = config;
    this.log = log;
    this.secrets = secrets;
    this.dashboardKeys = dashboardKeys;
    this.waitingFor = waitingFor;
  }
}
