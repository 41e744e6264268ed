import fc from 'fast-check';
import { matcherOf } from '../../../../../test/imports/trial';
import { type Exchange, mocksFromExchanges } from '.';
import { SEEDED } from '../../../test/fixtures';

function exchangeOf(line: string, body = '', answer = '', contentType?: string): Exchange {
  const [method, pathAndQuery] = line.split(' ');
  const response = { status: 200, headers: [], body: answer };
  return { item: line, request: { method, pathAndQuery, body, contentType }, response };
}

function replay(exchanges: Exchange[]) {
  const { mocks, notes } = mocksFromExchanges(exchanges);
  const definitions = mocks.map(({ definition }) => definition);
  return { mocks, notes, definitions, reach: matcherOf(definitions) };
}

const text = fc.string({ unit: fc.constantFrom(...'ab*^.(:{}$é '), maxLength: 3 });
const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 2, 'a', '1', null, true),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'id'), tie('value')),
  ),
})).value;
const requests = fc.array(
  fc.tuple(
    fc.constantFrom('/a', '/a*', '/:a'),
    fc.array(fc.tuple(fc.constantFrom('p', 'q'), text), { maxLength: 2 }),
    fc.oneof(
      text,
      json.map((value) => JSON.stringify(value)),
    ),
  ),
  { maxLength: 25, size: 'max' },
);

test.each([false, true])('each request reaches the mock that was made of it (examples: %s)', (examples) => {
  const property = fc.property(requests, (drawn) => {
    const exchanges = drawn.map(([path, query, body], at) =>
      exchangeOf(`POST ${path}?${new URLSearchParams(query)}`, body, `${at}`),
    );
    const { mocks } = mocksFromExchanges(exchanges, { examples });
    const reach = matcherOf(mocks.map(({ definition }) => definition));
    for (const exchange of exchanges) {
      const reached = reach(exchange.item, String(exchange.request.body));
      const mock = mocks.find(({ definition }) => definition === reached);
      expect([...(mock?.exchanges ?? []), ...(mock?.spares ?? [])]).toContain(exchange);
    }
  });
  fc.assert(property, { ...SEEDED, seed: 8 });
});

test("an agent's turns are each matched by their last message, though each holds all before it", () => {
  const turn = (count: number) =>
    JSON.stringify({
      model: 'm',
      messages: ['hi', 'more', 'bye'].slice(0, count).map((content) => ({ content })),
    });
  const { definitions, reach } = replay(
    [1, 2, 3].map((count) => exchangeOf('POST /chat', turn(count), `${count}`)),
  );
  expect(definitions[0].match.json).toEqual({ messages: [{ content: 'bye' }] });
  expect([1, 2, 3].map((count) => reach('POST /chat', turn(count))?.config.body)).toEqual(['1', '2', '3']);
});

test('equal requests make a sequence, which ends where the answer stops changing', () => {
  const bodies = ['{"a":1,"b":2}', '{ "b": 2, "a": 1.0 }', '{"a":1,"b":2}'];
  const { definitions } = replay(
    ['queued', 'done', 'done'].map((answer, at) => exchangeOf('POST /job', bodies[at], answer)),
  );
  expect(definitions).toMatchObject([
    { config: { responses: [{ body: 'queued' }, { body: 'done' }], template: false } },
  ]);
});

test('a nonce is matched only when nothing else differs', () => {
  const { reach } = replay(
    ['a', 'b'].map((name, id) => exchangeOf('POST /rpc', JSON.stringify({ id, name }), name)),
  );
  expect(reach('POST /rpc', '{"id":99,"name":"b"}')?.config.body).toBe('b');
});

test.each([
  ['lists in another order', 'application/json', '[1,2]', '[2,1]'],
  ['numbers that round alike', 'application/json', '[9007199254740993]', '[9007199254740992]'],
  ['forms', 'application/x-www-form-urlencoded', 'a[b]=1&c=2', 'a[b]=2&c=2'],
  ['long text', 'text/xml', `${'x'.repeat(99_999)}<a/>`, `${'x'.repeat(99_999)}<b/>`],
])('tells apart %s', (_, type, ...bodies) => {
  const { reach } = replay(bodies.map((body, at) => exchangeOf('POST /a', body, `${at}`, type)));
  expect(bodies.map((body) => reach('POST /a', body, { 'content-type': type })?.config.body)).toEqual([
    '0',
    '1',
  ]);
});

test('tells multipart bodies apart whatever their boundary', () => {
  const form = (boundary: string, value: string) =>
    `--${boundary}\r\nname="a"\r\n\r\n${value}\r\n--${boundary}--`;
  const { reach } = replay(
    ['x', 'y'].map((value) =>
      exchangeOf('POST /a', form(value + 1, value), value, `multipart/form-data; boundary=${value}1`),
    ),
  );
  expect(['x', 'y'].map((value) => reach('POST /a', form('other', value))?.config.body)).toEqual(['x', 'y']);
});

test('a query that was not recorded is not answered with another', () => {
  const { reach } = replay([
    exchangeOf('GET /a', '', 'all'),
    exchangeOf('GET /a?page=2&_=1700', '', 'second'),
  ]);
  const answers = ['', '?page=2', '?page=3'].map((query) => reach(`GET /a${query}`)?.config.body);
  expect(answers).toEqual(['all', 'second', undefined]);
});

test('credentials in a query or a body go into no rule', () => {
  const { definitions, notes } = replay([
    exchangeOf('POST /login?api_key=s3cret', '{"password":"s3cret","tags":[1,2]}', 'yes'),
    exchangeOf('POST /login?api_key=s3cret2', '{"password":"s3cret2","tags":[2,1]}', 'no'),
  ]);
  expect(JSON.stringify(definitions)).not.toContain('s3cret');
  expect(notes.map(({ reason }) => reason).join()).toMatch(/"api_key" is not matched.*answers them in turn/);
});
