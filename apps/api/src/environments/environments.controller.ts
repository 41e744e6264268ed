import { Controller } from '@nestjs/common';
import { type Environment, type Page, environmentRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { EnvironmentsService } from './environments.service';

@Controller()
export class EnvironmentsController {
  constructor(private readonly environments: EnvironmentsService) {}

  @Handles(environmentRoutes.list)
  list({ scope, query }: Call<typeof environmentRoutes.list>): Promise<Page<Environment>> {
    return this.environments.list(scope, query);
  }
}
