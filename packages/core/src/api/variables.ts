import { z } from 'zod';
import { variableNameSchema } from '../collections/names';
import { storableText, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

export const variableSchema = z
  .object({
    name: z.string(),
    value: z.string().optional().describe('Absent from a secret'),
    secret: z.boolean(),
    updatedAt: timeSchema,
  })
  .meta({ id: 'Variable' });
export type Variable = z.output<typeof variableSchema>;

const variableValueSchema = z.strictObject({
  value: storableText.max(65_536),
  secret: z.boolean().optional().describe('If omitted, a secret stays secret and any other stays plain'),
});
export type VariableValue = z.output<typeof variableValueSchema>;

const oneVariable = {
  path: `${COLLECTION_PATH}/variables/:name`,
  access: MEMBERS_OF_COLLECTION,
  params: z.object({ name: variableNameSchema }),
};

export const variableRoutes = {
  list: {
    method: 'GET',
    path: `${COLLECTION_PATH}/variables`,
    summary: 'List variables by name',
    access: MEMBERS_OF_COLLECTION,
    query: pageQuerySchema,
    response: pageOf(variableSchema),
  },
  set: {
    ...oneVariable,
    method: 'PUT',
    summary: 'Set a variable',
    body: variableValueSchema,
    response: variableSchema,
    errors: ['CONFLICT'],
  },
  delete: { ...oneVariable, method: 'DELETE', summary: 'Delete a variable', status: 204 },
} satisfies RouteGroup;
