import { Controller } from '@nestjs/common';
import { type Breakpoint, type Hit, type Page, type Resolved, breakpointRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../../http/handles';
import { BreakpointsService } from './breakpoints.service';
import { HitsService } from './hits.service';

@Controller()
export class BreakpointsController {
  constructor(
    private readonly breakpoints: BreakpointsService,
    private readonly hits: HitsService,
  ) {}

  @Handles(breakpointRoutes.list)
  list({ scope, query }: Call<typeof breakpointRoutes.list>): Promise<Page<Breakpoint>> {
    return this.breakpoints.list(scope, query);
  }

  @Handles(breakpointRoutes.create)
  create({ scope, body }: Call<typeof breakpointRoutes.create>): Promise<Breakpoint> {
    return this.breakpoints.create(scope, body);
  }

  @Handles(breakpointRoutes.get)
  get({ scope, params }: Call<typeof breakpointRoutes.get>): Promise<Breakpoint> {
    return this.breakpoints.get(scope, params.id);
  }

  @Handles(breakpointRoutes.update)
  update({ scope, params, body }: Call<typeof breakpointRoutes.update>): Promise<Breakpoint> {
    return this.breakpoints.update(scope, params.id, body);
  }

  @Handles(breakpointRoutes.delete)
  delete({ scope, params }: Call<typeof breakpointRoutes.delete>): Promise<void> {
    return this.breakpoints.delete(scope, params.id);
  }

  @Handles(breakpointRoutes.hits)
  listHits({ scope, query }: Call<typeof breakpointRoutes.hits>): Promise<Page<Hit>> {
    return this.hits.list(scope, query);
  }

  @Handles(breakpointRoutes.resolve)
  resolve({ scope, params, body }: Call<typeof breakpointRoutes.resolve>): Promise<Resolved> {
    return this.hits.resolve(scope, params.id, body);
  }
}
