import { Controller } from '@nestjs/common';
import {
  type CreatedRules,
  type CreatedSession,
  type Page,
  type Session,
  type Verification,
  sessionRoutes,
} from '@understudy/core/api';
import { vouchedOrAfresh } from '../../access/remembered';
import { type Call, Handles } from '../../http/handles';
import { VerificationService } from '../verification/verification.service';
import { NewSessionsService } from './new-sessions.service';
import { SessionsService } from './sessions.service';

const IN_THE_TEST_LOOP = { vouchesForCaller: true };

@Controller()
export class SessionsController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly newSessions: NewSessionsService,
    private readonly verification: VerificationService,
  ) {}

  @Handles(sessionRoutes.list)
  list({ scope, query }: Call<typeof sessionRoutes.list>): Promise<Page<Session>> {
    return this.sessions.list(scope, query);
  }

  @Handles(sessionRoutes.create, IN_THE_TEST_LOOP)
  create({ scope, body }: Call<typeof sessionRoutes.create>): Promise<CreatedSession> {
    return vouchedOrAfresh(scope, (caller) => this.newSessions.create(caller, body));
  }

  @Handles(sessionRoutes.addRules, IN_THE_TEST_LOOP)
  addRules({ scope, params, body }: Call<typeof sessionRoutes.addRules>): Promise<CreatedRules> {
    return vouchedOrAfresh(scope, (caller) => this.newSessions.addRules(caller, params.name, body.rules));
  }

  @Handles(sessionRoutes.verify, IN_THE_TEST_LOOP)
  verify({ scope, params, body }: Call<typeof sessionRoutes.verify>): Promise<Verification> {
    return vouchedOrAfresh(scope, (caller) => this.verification.verify(caller, body, params.name));
  }

  @Handles(sessionRoutes.update)
  update({ scope, params, body }: Call<typeof sessionRoutes.update>): Promise<Session> {
    return this.sessions.update(scope, params.name, body);
  }

  @Handles(sessionRoutes.get)
  get({ scope, params }: Call<typeof sessionRoutes.get>): Promise<Session> {
    return this.sessions.get(scope, params.name);
  }

  @Handles(sessionRoutes.delete, IN_THE_TEST_LOOP)
  delete({ scope, params }: Call<typeof sessionRoutes.delete>): Promise<void> {
    return vouchedOrAfresh(scope, (caller) => this.sessions.delete(caller, params.name));
  }

  @Handles(sessionRoutes.activate)
  activate({ scope, params }: Call<typeof sessionRoutes.activate>): Promise<Session> {
    return this.sessions.activate(scope, params.name);
  }

  @Handles(sessionRoutes.reset)
  reset({ scope, params }: Call<typeof sessionRoutes.reset>): Promise<Session> {
    return this.sessions.reset(scope, params.name);
  }
}
