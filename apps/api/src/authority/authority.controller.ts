import { Controller, type StreamableFile } from '@nestjs/common';
import { authorityRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { AuthorityService } from './authority.service';

@Controller()
export class AuthorityController {
  constructor(private readonly authorities: AuthorityService) {}

  @Handles(authorityRoutes.certificate)
  certificate({ scope }: Call<typeof authorityRoutes.certificate>): Promise<StreamableFile> {
    return this.authorities.certificate(scope);
  }
}
