import { send, succeeded } from '../support/api';
import { startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';
import { expectRefusal, mock, rule, useGateway } from './set-up';

const { owner, collectionWith } = useGateway();
const upload = async ({ path }, name, text) =>
  succeeded(await owner().put(`${path}/files/${name}`, Buffer.from(text)));

describe('placeholders', () => {
  test("a value in a Location's query reaches the client as it was sent", async () => {
    const location = `{{$reqQuery['redirect_uri']}}?state={{$reqQuery['state']}}`;
    const { call } = await collectionWith([mock('/authorize', { status: 302, headers: { location } })]);
    const query = new URLSearchParams({ redirect_uri: 'https://app.test/back?x=1', state: 'a+b&c é' });
    const back = new URL((await call('GET', `/authorize?${query}`)).headers.get('location'));
    expect([back.origin + back.pathname, [...back.searchParams]]).toEqual([
      'https://app.test/back',
      [
        ['x', '1'],
        ['state', 'a+b&c é'],
      ],
    ]);
  });

  test("one random id is in Location and the body, and a form's text is a number", async () => {
    const { call } = await collectionWith([
      mock('/charges', {
        headers: { location: `/charges/{{$resBody['id']}}` },
        body: { id: '{{$randomUUID}}', amount: `{{$reqBody['amount'] | number}}` },
      }),
    ]);
    const form = { 'content-type': 'application/x-www-form-urlencoded' };
    const { headers, body } = await call('POST', '/charges', 'amount=2000', form);
    expect(body).toEqual({ id: expect.stringMatching(/^[\da-f-]{36}$/), amount: 2000 });
    expect(headers.get('location')).toBe(`/charges/${body.id}`);
  });

  test("a targetUrl's path and query are filled in, and a value cannot leave its place", async () => {
    const upstream = await startUpstream();
    const targetUrl = `${upstream.url}/v2/{{$reqPath['id']}}?by={{$reqHeader['x-by']}}`;
    const { call } = await collectionWith([
      rule('map-remote', { targetUrl, preservePath: false }, { path: '/users/:id' }),
    ]);
    await call('GET', '/users/7', undefined, { 'x-by': 'a&b' });
    await call('GET', '/users/a%2F..%3Fb', undefined, { 'x-by': 'c' });
    expect(upstream.received.map(({ url }) => url)).toEqual(['/v2/7?by=a%26b', '/v2/a%2F..%3Fb?by=c']);
  });

  test('stripPrefix takes whole segments off the path', async () => {
    const upstream = await startUpstream();
    const { call } = await collectionWith([
      rule('map-remote', { targetUrl: upstream.url, stripPrefix: '/old/' }),
    ]);
    for (const path of ['/old/a?b', '/old', '/older']) await call('GET', path);
    expect(upstream.received.map(({ url }) => url)).toEqual(['/a?b', '/', '/older']);
  });

  test("a file is chosen by the call, from the rule's own folder", async () => {
    const collection = await collectionWith([
      mock('/user', { bodyFile: `users/{{$reqQuery['id']}}.json`, template: true }),
    ]);
    await upload(collection, 'users/1.json', `{"asked": "{{$reqQuery['id']}}"}`);
    await upload(collection, 'private.json', '{}');
    expect((await collection.call('GET', '/user?id=1')).body).toEqual({ asked: '1' });
    for (const id of ['2', '../private'])
      expectRefusal(await collection.call('GET', `/user?id=${id}`), 404, 'FILE_NOT_FOUND');
  });
});

describe('Handlebars', () => {
  const template = 'handlebars';

  test('fills a body, a header, a file and a webhook', async () => {
    const receiver = await startUpstream();
    succeeded(await owner().post(`${owner().orgPath}/allowlist`, { pattern: receiver.url }));
    const collection = await collectionWith([
      mock('/file', { template, bodyFile: 'hello.txt' }),
      mock('/orders', {
        template,
        headers: { 'x-count': `{{size (jsonPath request.body '$.items')}}` },
        body: `{{#each (jsonPath request.body '$.items') as |item|}}{{upper item}};{{/each}}`,
        webhooks: [{ url: receiver.url, body: 'sent {{response.body}}' }],
      }),
    ]);
    await upload(collection, 'hello.txt', 'Hello, {{request.query.name}}');
    expect((await collection.call('GET', '/file?name=you')).text).toBe('Hello, you');
    const { headers, text } = await collection.call('POST', '/orders', { items: ['a', 'b'] });
    expect([headers.get('x-count'), text]).toEqual(['2', 'A;B;']);
    await eventually(() => receiver.received.length === 1);
    expect(`${receiver.received[0].body}`).toBe('sent A;B;');
  });

  test("faker and random values follow the session's seed", async () => {
    const body = `{{faker 'person.fullName'}} {{randomValue type='UUID'}}`;
    const { path } = await collectionWith([mock('/', { template, body })]);
    async function drawn(seed) {
      const { url, headers } = succeeded(await owner().post(`${path}/sessions`, { ephemeral: true, seed }));
      return (await send('GET', `${url}/`, undefined, headers)).text;
    }
    const [first, again, other] = [await drawn(1), await drawn(1), await drawn(2)];
    expect(first).toMatch(/^\D+ \D+ [\da-f-]{36}$/);
    expect([again === first, other === first]).toEqual([true, false]);
  });

  test('a template that runs away is stopped, and says so', async () => {
    const body = '{{#each (range 1 9000)}}{{#each (range 1 9000)}}x{{/each}}{{/each}}';
    const { call } = await collectionWith([mock('/', { template, body })]);
    expect(expectRefusal(await call('GET', '/'), 413, 'BODY_TOO_LARGE')).toContain('steps');
  });
});

test.each([
  ['café', 'text/plain; charset=ISO-8859-1', 'latin1'],
  ['<?xml version="1.0" encoding="ISO-8859-1"?><a>café</a>', 'text/xml', 'latin1'],
  ['caf{{$reqQuery["e"]}}', 'text/plain; charset=ISO-8859-1', 'latin1'],
])('the bytes of %s agree with the label %s', async (body, type, encoding) => {
  const { url } = await collectionWith([mock('/', { body, headers: { 'content-type': type } })]);
  const { bytes, headers } = await rawRequest(`${url}/?e=%C3%A9`);
  expect([headers['content-type'], bytes]).toEqual([
    type,
    Buffer.from(body.replace(/\{.*\}/, 'é'), encoding),
  ]);
});

test('a file in another charset is a template too', async () => {
  const headers = { 'content-type': 'text/plain; charset=iso-8859-1' };
  const collection = await collectionWith([
    mock('/', { template: 'handlebars', bodyFile: 'a.txt', headers }),
  ]);
  await upload(collection, 'a.txt', Buffer.from('é {{request.method}}', 'latin1'));
  expect((await rawRequest(`${collection.url}/`)).bytes).toEqual(Buffer.from('é GET', 'latin1'));
});
