import { Controller } from '@nestjs/common';
import { type Org, type Page, orgRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { OrgsService } from './orgs.service';

@Controller()
export class OrgsController {
  constructor(private readonly orgs: OrgsService) {}

  @Handles(orgRoutes.list)
  list({ scope, query }: Call<typeof orgRoutes.list>): Promise<Page<Org>> {
    return this.orgs.list(scope, query);
  }

  @Handles(orgRoutes.create)
  create({ scope, body }: Call<typeof orgRoutes.create>): Promise<Org> {
    return this.orgs.create(scope, body);
  }

  @Handles(orgRoutes.get)
  get({ scope }: Call<typeof orgRoutes.get>): Promise<Org> {
    return this.orgs.get(scope);
  }

  @Handles(orgRoutes.update)
  update({ scope, body }: Call<typeof orgRoutes.update>): Promise<Org> {
    return this.orgs.update(scope, body);
  }

  @Handles(orgRoutes.delete)
  delete({ scope }: Call<typeof orgRoutes.delete>): Promise<void> {
    return this.orgs.delete(scope);
  }
}
