import { Controller } from '@nestjs/common';
import { type ApiToken, type IssuedToken, type Page, tokenRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { TokensService } from './tokens.service';

@Controller()
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Handles(tokenRoutes.list)
  list({ scope, query }: Call<typeof tokenRoutes.list>): Promise<Page<ApiToken>> {
    return this.tokens.list(scope, query);
  }

  @Handles(tokenRoutes.create)
  create({ scope, body }: Call<typeof tokenRoutes.create>): Promise<IssuedToken> {
    return this.tokens.create(scope, body);
  }

  @Handles(tokenRoutes.delete)
  delete({ scope, params }: Call<typeof tokenRoutes.delete>): Promise<void> {
    return this.tokens.delete(scope, params.id);
  }
}
