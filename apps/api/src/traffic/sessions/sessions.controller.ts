import { Controller } from '@nestjs/common';
import { type Page, type Session, sessionRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../../http/handles';
import { SessionsService } from './sessions.service';

@Controller()
export class SessionsController {
  constructor(private readonly sessions: SessionsService) {}

  @Handles(sessionRoutes.list)
  list({ scope, query }: Call<typeof sessionRoutes.list>): Promise<Page<Session>> {
    return this.sessions.list(scope, query);
  }

  @Handles(sessionRoutes.create)
  create({ scope, body }: Call<typeof sessionRoutes.create>): Promise<Session> {
    return this.sessions.create(scope, body);
  }

  @Handles(sessionRoutes.update)
  update({ scope, params, body }: Call<typeof sessionRoutes.update>): Promise<Session> {
    return this.sessions.update(scope, params.name, body);
  }

  @Handles(sessionRoutes.get)
  get({ scope, params }: Call<typeof sessionRoutes.get>): Promise<Session> {
    return this.sessions.get(scope, params.name);
  }

  @Handles(sessionRoutes.delete)
  delete({ scope, params }: Call<typeof sessionRoutes.delete>): Promise<void> {
    return this.sessions.delete(scope, params.name);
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
