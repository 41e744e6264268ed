import { Controller } from '@nestjs/common';
import { type Member, type Page, memberRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { MembersService } from './members.service';

@Controller()
export class MembersController {
  constructor(private readonly members: MembersService) {}

  @Handles(memberRoutes.list)
  list({ scope, query }: Call<typeof memberRoutes.list>): Promise<Page<Member>> {
    return this.members.list(scope, query);
  }

  @Handles(memberRoutes.update)
  update({ scope, params, body }: Call<typeof memberRoutes.update>): Promise<Member> {
    return this.members.setRole(scope, params.userId, body.role);
  }

  @Handles(memberRoutes.remove)
  remove({ scope, params }: Call<typeof memberRoutes.remove>): Promise<void> {
    return this.members.remove(scope, params.userId);
  }
}
