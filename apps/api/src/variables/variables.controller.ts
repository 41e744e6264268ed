import { Controller } from '@nestjs/common';
import { type Page, type Variable, variableRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { VariablesService } from './variables.service';

@Controller()
export class VariablesController {
  constructor(private readonly variables: VariablesService) {}

  @Handles(variableRoutes.list)
  list({ scope, query }: Call<typeof variableRoutes.list>): Promise<Page<Variable>> {
    return this.variables.list(scope, query);
  }

  @Handles(variableRoutes.set)
  set({ scope, params, body }: Call<typeof variableRoutes.set>): Promise<Variable> {
    return this.variables.set(scope, params.name, body);
  }

  @Handles(variableRoutes.delete)
  delete({ scope, params }: Call<typeof variableRoutes.delete>): Promise<void> {
    return this.variables.delete(scope, params.name);
  }
}
