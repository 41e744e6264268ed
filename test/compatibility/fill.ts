import { once } from 'node:events';
import { WebSocket, WebSocketServer } from 'ws';
import { signUp, succeeded } from '../support/api';
import { selfSigned } from '../support/certificates';
import type { Stack } from '../support/stack';
import { startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { OWNER, SIGNING_SECRET, SUBDOMAIN } from './observe';

const rule = (name: string, match: object, action: string, config = {}, more = {}) => ({
  name,
  match,
  action,
  config,
  ...more,
});
const mock = (path: string, config: object, more = {}) =>
  rule(`Mock ${path}`, { path }, 'mock', config, more);

const RANDOM = '{{$randomUUID}} {{$randomInt(1,1000000)}} {{$randomHex(8)}} {{$randomAlphaNumeric(8)}}';

const rulesFor = (upstreamUrl: string) => [
  mock('/text', {
    status: 201,
    statusText: 'Made',
    headers: { 'Set-Cookie': ['a=1', 'b=2'] },
    body: 'café 🎭\r\n\t\\N',
  }),
  mock('/template/:id', {
    body: `{"id": "{{$reqPath['id']}}", "n": {{$reqBody['n']}}, "in": "{{$var['region']}}"}`,
  }),
  mock('/bytes', { bodyBase64: 'AAEC/w==' }),
  mock('/long', { body: 'A line of a long body.\n'.repeat(50) }),
  mock('/file', { bodyFile: 'data/plan.bin' }),
  mock('/stream', { chunks: [{ data: 'data: one\n\n' }, { data: 'data: two\n\n', delayMs: 5 }] }),
  mock('/sequence', { responses: [{ status: 500 }, { body: { ok: true } }], then: 'cycle' }),
  mock(
    '/scenario',
    { body: 'first' },
    { scenario: { name: 'order', state: 'start', next: 'paid' }, times: 3 },
  ),
  mock(
    '/scenario',
    { body: 'paid' },
    { scenario: { name: 'order', state: 'paid' }, minResponseTime: { ms: 1 } },
  ),
  mock('/random', { status: 503 }, { probability: 0.4, priority: 200 }),
  mock('/random', { body: RANDOM, latency: { minMs: 0, maxMs: 2 } }),
  mock('/random-tail', {
    headers: { 'x-id': '{{$randomHex(6)}}' },
    body: RANDOM,
    latency: { p50Ms: 1, p99Ms: 3 },
  }),
  rule('Jitter', { path: '/random-tail' }, 'delay', { delay: 2, variance: 1 }),
  mock('/off', { body: 'never' }, { enabled: false }),
  mock('/pay', {
    body: { id: 'ch_1' },
    webhooks: [
      {
        url: `${upstreamUrl}/events`,
        body: "{{$resBody['id']}}",
        signature: { scheme: 'stripe', variable: 'signing' },
      },
      { url: `${upstreamUrl}/later`, delayMs: 86_400_000, retryDelaysMs: [1000] },
    ],
  }),
  rule(
    'Every field of a match',
    {
      method: ['POST', 'PUT'],
      path: { regex: '^/match/(?P<id>\\d+)$', ignoreCase: true },
      headers: { 'x-tenant': 'a*', 'x-absent': null },
      query: { live: 'no' },
      json: { n: 1 },
      bodyContains: 'n',
      direction: 'in',
      host: '127.*',
      url: 'http*',
    },
    'mock',
    { body: "matched {{$reqPath['id']}}" },
  ),
  rule('Model', { path: '/v1/messages' }, 'llm', {
    text: 'Hello.',
    toolCalls: [{ name: 'look', arguments: { id: 7 } }],
  }),
  rule('Blocked', { path: '/blocked' }, 'block'),
  rule('Cut', { path: '/cut' }, 'fault', { kind: 'truncate', afterBytes: 3, body: 'abcdef' }),
  rule('Local', { path: '/local' }, 'map-local', { localPath: 'data/plan.bin' }),
  rule('Remote', { path: '/remote' }, 'map-remote', { targetUrl: `${upstreamUrl}/v2`, preserveQuery: false }),
  rule('Shaped', { path: '/shaped' }, 'proxy', { shape: { setStatus: 202 } }),
  rule('Signed in', { path: '/real' }, 'modify-request', { setHeaders: { 'x-key': "{{$var['signing']}}" } }),
  rule('Edited', { path: '/template/*' }, 'modify-response', {
    patchBody: { more: true },
    transformBody: '(body) => body',
  }),
  rule('Slow', { path: '/long' }, 'throttle', { bytesPerSecond: 1_000_000 }),
  rule('Limited', { path: '/bytes' }, 'rate-limit', { limit: 1, windowMs: 60_000 }),
];

/** Stores one of everything. Gives the collection that has most of it, and the tokens that were made. */
export async function fill(stack: Stack) {
  const tls = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
  const upstream = await startUpstream(undefined, tls);
  new WebSocketServer({ server: upstream.server }).on('connection', (socket) => socket.send('hello'));

  const owner = await signUp(stack, { ...OWNER, name: 'Owner', orgName: 'Checkout team' });
  const post = async (path: string, body?: unknown) => succeeded(await owner.post(path, body));
  const { orgPath } = owner;
  const invitation = await post(`${orgPath}/invitations`, { email: 'member@example.test', role: 'admin' });
  await signUp(stack, { email: 'member@example.test', inviteToken: invitation.token });
  await post(`${orgPath}/invitations`, { email: 'invited@example.test' });
  await post(`${orgPath}/allowlist`, { pattern: upstream.url });

  const settings = { upstreamCa: tls.cert, rewriteRedirects: true, retentionDays: 30 };
  const pay = await owner.createCollection({ subdomain: SUBDOMAIN, targetUrl: upstream.url, settings });
  await pay.setVariable('region', 'eu');
  await pay.setVariable('signing', SIGNING_SECRET, true);
  succeeded(await owner.put(`${pay.path}/files/data/plan.bin`, Buffer.from([0, 255, 10, 92, 46])));
  const { items } = await pay.addRules(rulesFor(upstream.url));
  await post(
    `${pay.path}/rules`,
    '{"match":{"path":"/digits"},"action":"mock","config":{"body":{"z":9007199254740993,"2":0.00}}}',
  );
  await pay.updateRule(items[0].id, { name: 'In its second version' });
  await pay.deleteRule((await pay.addRule(mock('/deleted', {}))).id);
  await post(`${pay.path}/breakpoints`, { type: 'both', match: { path: '/paused' } });
  await post(`${pay.path}/sessions`, { name: 'seeded', seed: 7 });
  await pay.addRule({ match: { session: 'seeded', path: '/own' }, action: 'mock', config: { body: RANDOM } });
  await post(`${pay.path}/logs`, { lines: [{ text: 'A line of the log' }] });

  const production = await owner.createCollection({ environmentId: owner.environments.production });
  await production.setVariable('region', 'us');
  await production.setVariable('signing', SIGNING_SECRET, true);
  await post(`${pay.path}/promotions`, { targetCollectionId: production.id, ruleIds: [items[0].id] });
  const binned = await owner.createCollection({ environmentId: owner.environments.development });
  succeeded(await owner.delete(binned.path));

  for (const path of ['/text?q=1', '/stream', '/sequence', '/scenario', '/blocked', '/real', '/pay']) {
    await pay.call('POST', path, { n: 1 }, { authorization: 'Bearer hidden' });
  }
  await pay.call('GET', '/own', undefined, { 'x-understudy-session': 'seeded' });
  const socket = new WebSocket(`${pay.url.replace('http', 'ws')}/socket`);
  await once(socket, 'message');
  socket.send(Buffer.from([1, 2]));
  socket.close(4000, 'bye');
  const listed = async (what: string) => succeeded(await owner.get(`${pay.path}/${what}`)).items;
  await eventually(async () => (await listed('deliveries')).some(({ state }) => state === 'delivered'));
  await eventually(async () => (await listed('traffic')).filter(({ isComplete }) => isComplete).length === 9);

  const { token } = await post(`${orgPath}/tokens`, { name: 'CI', collectionId: pay.id, readOnly: true });
  return { owner, apiToken: token };
}
