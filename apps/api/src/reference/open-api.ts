import { ERROR_STATUS, type ErrorCode } from '@understudy/core';
import {
  type Access,
  type Route,
  type RouteGroup,
  errorBodySchema,
  flatErrorSchema,
} from '@understudy/core/api';
import { z } from 'zod';
import { Components } from './components';

const SCOPE_PARAMETERS = z.object({
  org: z.string().describe("The organization's id or slug"),
  collection: z.string().describe("The collection's id or subdomain"),
});

/** An OpenAPI 3.1 document, made from the same routes and schemas that admit and validate requests. */
export function openApiDocument(groups: Record<string, RouteGroup>): Record<string, unknown> {
  const components = new Components();
  const paths: Record<string, Record<string, object>> = {};
  for (const [tag, group] of Object.entries(groups)) {
    for (const [name, route] of Object.entries(group)) {
      const path = (paths[route.path.replace(/[:*](\w+)/g, '{$1}')] ??= {});
      path[route.method.toLowerCase()] = {
        operationId: `${tag}.${name}`,
        tags: [tag],
        ...operation(route, components),
      };
    }
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Understudy admin API', version: '1' },
    paths,
    components: {
      schemas: components.schemas,
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}

function operation(route: Route, components: Components): object {
  const json = (schema: z.ZodType, io: 'input' | 'output'): object => ({
    content: { 'application/json': { schema: components.describe(schema, io) } },
  });
  const errorSchema = route.plainErrors ? flatErrorSchema : errorBodySchema;
  const failure = (description: string): object => ({ description, ...json(errorSchema, 'output') });
  const done = {
    ...(route.response && json(route.response, 'output')),
    ...(route.produces && { content: { [route.produces]: {} } }),
  };
  const hasDryRun = route.body instanceof z.ZodObject && 'dryRun' in route.body.shape;
  return {
    summary: route.summary,
    description: whoMayCall(route.access),
    security: route.access.scope === 'public' ? [] : [{ token: [] }],
    parameters: parameters(route, components),
    ...(route.body && { requestBody: { required: true, ...json(route.body, 'input') } }),
    ...(route.rawBody && { requestBody: { required: true, content: { 'application/octet-stream': {} } } }),
    responses: {
      ...(hasDryRun && { 200: { description: 'Nothing was changed', ...done } }),
      [route.status ?? 200]: { description: 'Done', ...done },
      ...Object.fromEntries(errorsOf(route).map((code) => [ERROR_STATUS[code], failure(code)])),
      default: failure('Any other failure'),
    },
  };
}

function parameters({ path, params, query }: Route, components: Components): object[] {
  const inPath = Object.entries<z.ZodType>({ ...SCOPE_PARAMETERS.shape, ...params?.shape }).filter(([name]) =>
    path.split('/').some((part) => part === `:${name}` || part === `*${name}`),
  );
  const describe = (place: string, [name, schema]: [string, z.ZodType]): object => ({
    name,
    in: place,
    required: !schema.safeParse(undefined).success,
    description: schema.description,
    // The URL holds text; what is documented is the value that it stands for.
    schema: components.describe(schema, 'output'),
  });
  return [
    ...inPath.map((entry) => describe('path', entry)),
    ...Object.entries<z.ZodType>(query?.shape ?? {}).map((entry) => describe('query', entry)),
  ];
}

function errorsOf({ access, body, rawBody, errors = [] }: Route): ErrorCode[] {
  const codes: ErrorCode[] = ['VALIDATION_FAILED', 'UNAVAILABLE', ...errors];
  if (body) codes.push('BODY_TOO_LARGE', 'UNSUPPORTED_MEDIA_TYPE');
  if (rawBody) codes.push('BODY_TOO_LARGE');
  if (access.scope !== 'public') codes.push('UNAUTHENTICATED', 'FORBIDDEN');
  if ('role' in access) codes.push('NOT_FOUND');
  return codes;
}

function whoMayCall(access: Access): string {
  if ('role' in access) return `Needs the role \`${access.role}\` or a higher one.`;
  if (access.scope === 'token-collection') return "Needs a collection's token.";
  return access.scope === 'public' ? 'Needs no token.' : 'Needs a token.';
}
