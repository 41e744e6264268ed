export const bytesOf = (file: unknown) =>
  file instanceof Uint8Array ? file : Buffer.from(typeof file === 'string' ? file : JSON.stringify(file));

export const specOf = (paths: object, rest = {}) => ({ openapi: '3.1.0', paths, ...rest });

/** A path item whose GET answers with this media type object. */
export const getting = (media: object, type = 'application/json') => ({
  get: { responses: { 200: { content: { [type]: media } } } },
});

export const refTo = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const USERS_YAML = `openapi: 3.0.3
servers:
  - url: https://api.example.test/v2
paths:
  /users/{user-id}:
    get:
      summary: Read a user
      responses:
        200:
          content:
            application/json:
              example: { id: 9007199254740993, balance: 0.00, name: Zoë, greeting: '{{$randomUUID}}' }
  /users/locations:
    get:
      summary: List locations
      responses:
        200:
          content:
            text/plain:
              example: |
                Oslo
                Lima
webhooks:
  userCreated: {}
`;

/** Nine aliases at each of nine levels. */
export const ALIAS_BOMB = Array.from(
  { length: 10 },
  (_, at) => `a${at}: &a${at} [${Array(9).fill(at === 0 ? 'lol' : `*a${at - 1}`)}]`,
).join('\n');

export const harOf = (...entries: object[]) => ({ log: { version: '1.2', entries } });

export function entryOf(line: string, text: string, response = {}, request = {}) {
  const [method, url] = line.split(' ');
  return {
    request: { method, url: url.startsWith('/') ? `https://api.example.test${url}` : url, ...request },
    response: { status: 200, headers: [], content: { text }, ...response },
  };
}

/** Every schema refers to six others, through `anyOf`, lists and plain properties, so cycles are everywhere. */
export function tangledSpec(operations: number, schemas: number) {
  const other = (at: number, step: number) => refTo(`S${(at * 7 + step * 13 + 1) % schemas}`);
  const schemaAt = (at: number) => ({
    type: 'object',
    required: ['id', 'next'],
    properties: {
      id: { type: 'string', format: 'uuid' },
      amount: { type: ['null', 'integer'], minimum: 1 },
      next: { anyOf: [{ anyOf: [other(at, 0), other(at, 1)] }, { type: 'null' }] },
      owner: other(at, 2),
      parts: { type: 'array', items: { oneOf: [other(at, 3), other(at, 4)] } },
      extra: { allOf: [other(at, 5)] },
    },
  });
  const paths = Array.from({ length: operations }, (_, at) => [
    `/things${at}/{id}`,
    getting({ schema: refTo(`S${at % schemas}`) }),
  ]);
  const named = Array.from({ length: schemas }, (_, at) => [`S${at}`, schemaAt(at)]);
  return specOf(Object.fromEntries(paths), { components: { schemas: Object.fromEntries(named) } });
}
