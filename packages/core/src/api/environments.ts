import { z } from 'zod';
import { idSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { MEMBERS_OF_ORG, ORG_PATH, type RouteGroup } from './route';

export const ENVIRONMENT_KINDS = ['production', 'staging', 'development'] as const;

export const environmentSchema = z
  .object({ id: idSchema, kind: z.enum(ENVIRONMENT_KINDS) })
  .meta({ id: 'Environment' });
export type Environment = z.output<typeof environmentSchema>;

export const environmentRoutes = {
  list: {
    method: 'GET',
    path: `${ORG_PATH}/environments`,
    summary: 'List production, staging and your own development environment',
    access: MEMBERS_OF_ORG,
    query: pageQuerySchema,
    response: pageOf(environmentSchema),
  },
} satisfies RouteGroup;
