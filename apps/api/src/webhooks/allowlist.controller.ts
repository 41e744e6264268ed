import { Controller } from '@nestjs/common';
import { type AllowlistEntry, type Page, allowlistRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { AllowlistService } from './allowlist.service';

@Controller()
export class AllowlistController {
  constructor(private readonly allowlist: AllowlistService) {}

  @Handles(allowlistRoutes.list)
  list({ scope, query }: Call<typeof allowlistRoutes.list>): Promise<Page<AllowlistEntry>> {
    return this.allowlist.list(scope, query);
  }

  @Handles(allowlistRoutes.add)
  add({ scope, body }: Call<typeof allowlistRoutes.add>): Promise<AllowlistEntry> {
    return this.allowlist.add(scope, body.pattern);
  }

  @Handles(allowlistRoutes.remove)
  remove({ scope, params }: Call<typeof allowlistRoutes.remove>): Promise<void> {
    return this.allowlist.remove(scope, params.id);
  }
}
