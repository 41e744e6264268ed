import { type DynamicModule, Module } from '@nestjs/common';
import { Bus } from '@understudy/platform/bus';
import type { Pool } from '@understudy/platform/database';
import { ChangeAnnouncer } from '@understudy/platform/propagation';
import { Pusher } from '@understudy/platform/pushes';
import { JobQueues } from '@understudy/platform/queue';
import { StateStore, openState } from '@understudy/platform/state';
import { AccessControl } from './access/access-control';
import { Credentials } from './access/credentials';
import { Logins } from './access/logins';
import { AccountsController } from './accounts/accounts.controller';
import { AccountsService } from './accounts/accounts.service';
import { EmailVerificationService } from './accounts/email-verification.service';
import { LoginThrottle } from './accounts/login-throttle';
import { AuditController } from './audit/audit.controller';
import { AuditService } from './audit/audit.service';
import { AuthorityController } from './authority/authority.controller';
import { AuthorityService } from './authority/authority.service';
import { Changes } from './changes/changes';
import { Propagation } from './changes/propagation';
import { CollectionsController } from './collections/collections.controller';
import { CollectionsService } from './collections/collections.service';
import { DashboardModule } from './dashboard/dashboard.module';
import { Database } from './database/database';
import { DatabaseProbe } from './database/database-probe';
import { EnvironmentsController } from './environments/environments.controller';
import { EnvironmentsService } from './environments/environments.service';
import { EphemeralStore } from './ephemeral/ephemeral-store';
import { EphemeralService } from './ephemeral/ephemeral.service';
import { FollowUps } from './ephemeral/follow-ups';
import { SessionRoom } from './ephemeral/session-room';
import { CompiledRules } from './explain/compiled-rules';
import { ExplainController } from './explain/explain.controller';
import { ExplainService } from './explain/explain.service';
import { CollectionServices } from './files/collection-services';
import { FilesModule } from './files/files.module';
import { FramesController } from './frames/frames.controller';
import { FramesService } from './frames/frames.service';
import { SocketsService } from './frames/sockets.service';
import { HealthController } from './health/health.controller';
import { HealthService } from './health/health.service';
import { ErrorReplies } from './http/error-replies';
import { ImportsModule } from './imports/imports.module';
import { LiveModule } from './live/live.module';
import { LogsController } from './logs/logs.controller';
import { LogsService } from './logs/logs.service';
import { OrgsController } from './orgs/orgs.controller';
import { OrgsService } from './orgs/orgs.service';
import { PromotionsModule } from './promotions/promotions.module';
import { RecordingsModule } from './recordings/recordings.module';
import { ReferenceController } from './reference/reference.controller';
import { NewRulesService } from './rules/new-rules.service';
import { RuleAdmission } from './rules/rule-admission';
import { RuleWarnings } from './rules/rule-warnings';
import { RuleOrderService } from './rules/rule-order.service';
import { RuleVersionsService } from './rules/rule-versions.service';
import { RulesController } from './rules/rules.controller';
import { RulesService } from './rules/rules.service';
import { Runtime } from './runtime';
import { StateController } from './state/state.controller';
import { StateService } from './state/state.service';
import { Mailer } from './teams/mailer';
import { TeamsModule } from './teams/teams.module';
import { SessionChanges } from './traffic/sessions/session-changes';
import { TrafficModule } from './traffic/traffic.module';
import { VariablesController } from './variables/variables.controller';
import { VariablesService } from './variables/variables.service';
import { WebhooksModule } from './webhooks/webhooks.module';

interface Connections {
  runtime: Runtime;
  announcer: ChangeAnnouncer;
  bus: Bus;
  queues: JobQueues;
  queryPool: Pool;
  byKeyPool: Pool;
  signalPool: Pool;
  schema: string | undefined;
}

/** What every feature's module may inject. */
const SHARED = [
  AccessControl,
  AccountsService,
  AuditService,
  Changes,
  CollectionServices,
  CollectionsService,
  CompiledRules,
  Credentials,
  EmailVerificationService,
  EnvironmentsService,
  EphemeralService,
  EphemeralStore,
  ErrorReplies,
  ExplainService,
  FollowUps,
  FramesService,
  HealthService,
  Logins,
  LoginThrottle,
  LogsService,
  Mailer,
  OrgsService,
  Propagation,
  RuleAdmission,
  RuleWarnings,
  RuleOrderService,
  NewRulesService,
  RulesService,
  RuleVersionsService,
  SessionChanges,
  SessionRoom,
  SocketsService,
  StateService,
  VariablesService,
];

@Module({
  imports: [
    DashboardModule,
    FilesModule,
    ImportsModule,
    LiveModule,
    PromotionsModule,
    RecordingsModule,
    TeamsModule,
    TrafficModule,
    WebhooksModule,
  ],
  controllers: [
    AccountsController,
    AuditController,
    AuthorityController,
    CollectionsController,
    EnvironmentsController,
    ExplainController,
    FramesController,
    HealthController,
    LogsController,
    OrgsController,
    ReferenceController,
    RulesController,
    StateController,
    VariablesController,
  ],
  providers: SHARED,
  exports: SHARED,
})
export class ApiModule {
  static with({
    runtime,
    announcer,
    bus,
    queues,
    queryPool,
    byKeyPool,
    signalPool,
    schema,
  }: Connections): DynamicModule {
    const providers = [
      { provide: Runtime, useValue: runtime },
      { provide: ChangeAnnouncer, useValue: announcer },
      { provide: Bus, useValue: bus },
      { provide: Pusher, useValue: new Pusher(bus, signalPool) },
      { provide: JobQueues, useValue: queues },
      { provide: StateStore, useValue: openState(runtime.config, signalPool, runtime.log) },
      { provide: AuthorityService, useValue: new AuthorityService(queryPool, runtime.secrets) },
      { provide: Database, useValue: new Database(queryPool, byKeyPool, schema) },
      { provide: DatabaseProbe, useValue: new DatabaseProbe(signalPool) },
    ];
    return { module: ApiModule, global: true, providers, exports: providers };
  }
}
