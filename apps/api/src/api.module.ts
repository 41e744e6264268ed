import { type DynamicModule, Module } from '@nestjs/common';
import type { Pool } from '@understudy/platform/database';
import { ChangeAnnouncer } from '@understudy/platform/propagation';
import { AccessControl } from './access/access-control';
import { Logins } from './access/logins';
import { AccountsController } from './accounts/accounts.controller';
import { AccountsService } from './accounts/accounts.service';
import { LoginThrottle } from './accounts/login-throttle';
import { AuditController } from './audit/audit.controller';
import { AuditService } from './audit/audit.service';
import { Changes } from './changes/changes';
import { Propagation } from './changes/propagation';
import { CollectionsController } from './collections/collections.controller';
import { CollectionsService } from './collections/collections.service';
import { Database } from './database/database';
import { DatabaseProbe } from './database/database-probe';
import { EnvironmentsController } from './environments/environments.controller';
import { EnvironmentsService } from './environments/environments.service';
import { ExplainController } from './explain/explain.controller';
import { ExplainService } from './explain/explain.service';
import { HealthController } from './health/health.controller';
import { HealthService } from './health/health.service';
import { ErrorReplies } from './http/error-replies';
import { OrgsController } from './orgs/orgs.controller';
import { OrgsService } from './orgs/orgs.service';
import { ReferenceController } from './reference/reference.controller';
import { RuleAdmission } from './rules/rule-admission';
import { RuleOrderService } from './rules/rule-order.service';
import { RuleVersionsService } from './rules/rule-versions.service';
import { RulesController } from './rules/rules.controller';
import { RulesService } from './rules/rules.service';
import { Runtime } from './runtime';
import { VariablesController } from './variables/variables.controller';
import { VariablesService } from './variables/variables.service';

interface Connections {
  runtime: Runtime;
  announcer: ChangeAnnouncer;
  queryPool: Pool;
  signalPool: Pool;
}

@Module({
  controllers: [
    AccountsController,
    AuditController,
    CollectionsController,
    EnvironmentsController,
    ExplainController,
    HealthController,
    OrgsController,
    ReferenceController,
    RulesController,
    VariablesController,
  ],
  providers: [
    AccessControl,
    AccountsService,
    AuditService,
    Changes,
    CollectionsService,
    EnvironmentsService,
    ErrorReplies,
    ExplainService,
    HealthService,
    Logins,
    LoginThrottle,
    OrgsService,
    Propagation,
    RuleAdmission,
    RuleOrderService,
    RulesService,
    RuleVersionsService,
    VariablesService,
  ],
})
export class ApiModule {
  static with({ runtime, announcer, queryPool, signalPool }: Connections): DynamicModule {
    return {
      module: ApiModule,
      providers: [
        { provide: Runtime, useValue: runtime },
        { provide: ChangeAnnouncer, useValue: announcer },
        { provide: Database, useValue: new Database(queryPool) },
        { provide: DatabaseProbe, useValue: new DatabaseProbe(signalPool) },
      ],
    };
  }
}
