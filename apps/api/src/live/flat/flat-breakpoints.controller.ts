import { Controller } from '@nestjs/common';
import { breakpointDefinitionSchema } from '@understudy/core';
import {
  type FlatBreakpoint,
  type FlatBreakpoints,
  type FlatSuccess,
  breakpointPatchSchema,
  flatRoutes,
} from '@understudy/core/api';
import type { CollectionScope } from '../../access/scopes';
import { type Call, Handles } from '../../http/handles';
import { validate } from '../../http/validate';
import { BreakpointsService, MAX_BREAKPOINTS } from '../breakpoints/breakpoints.service';
import { HitsService } from '../breakpoints/hits.service';
import { flatBreakpoint, nativeBreakpoint, orNotFound } from './translate';

@Controller()
export class FlatBreakpointsController {
  constructor(
    private readonly breakpoints: BreakpointsService,
    private readonly hits: HitsService,
  ) {}

  @Handles(flatRoutes.breakpoints)
  async list({ scope }: Call<typeof flatRoutes.breakpoints>): Promise<FlatBreakpoints> {
    return { breakpoints: await this.all(scope) };
  }

  @Handles(flatRoutes.enabledBreakpoints)
  async listEnabled({ scope }: Call<typeof flatRoutes.enabledBreakpoints>): Promise<FlatBreakpoints> {
    return { breakpoints: (await this.all(scope)).filter(({ enabled }) => enabled) };
  }

  @Handles(flatRoutes.createBreakpoint)
  async create({ scope, body }: Call<typeof flatRoutes.createBreakpoint>): Promise<FlatBreakpoint> {
    const definition = validate(breakpointDefinitionSchema, nativeBreakpoint(body));
    return flatBreakpoint(await this.breakpoints.create(scope, definition));
  }

  @Handles(flatRoutes.breakpoint)
  async get({ scope, params }: Call<typeof flatRoutes.breakpoint>): Promise<FlatBreakpoint> {
    return flatBreakpoint(await orNotFound('Breakpoint', this.breakpoints.get(scope, params.id)));
  }

  @Handles(flatRoutes.updateBreakpoint)
  async update({ scope, params, body }: Call<typeof flatRoutes.updateBreakpoint>): Promise<FlatBreakpoint> {
    const patch = validate(breakpointPatchSchema, nativeBreakpoint(body));
    return flatBreakpoint(await orNotFound('Breakpoint', this.breakpoints.update(scope, params.id, patch)));
  }

  @Handles(flatRoutes.toggleBreakpoint)
  async toggle({ scope, params }: Call<typeof flatRoutes.toggleBreakpoint>): Promise<FlatBreakpoint> {
    return flatBreakpoint(await orNotFound('Breakpoint', this.breakpoints.toggle(scope, params.id)));
  }

  @Handles(flatRoutes.deleteBreakpoint)
  async delete({ scope, params }: Call<typeof flatRoutes.deleteBreakpoint>): Promise<FlatSuccess> {
    await orNotFound('Breakpoint', this.breakpoints.delete(scope, params.id));
    return { success: true };
  }

  @Handles(flatRoutes.resolve)
  async resolve({ scope, params, body }: Call<typeof flatRoutes.resolve>): Promise<FlatSuccess> {
    const { action, modifications } = body;
    await orNotFound('Breakpoint', this.hits.resolve(scope, params.id, { action, modifications }));
    return { success: true };
  }

  private async all(scope: CollectionScope): Promise<FlatBreakpoint[]> {
    const { items } = await this.breakpoints.list(scope, { limit: MAX_BREAKPOINTS });
    return items.map(flatBreakpoint);
  }
}
