// One folder of mappings is served by real WireMock and imported here, and both are sent the same calls.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { signUp, succeeded } from '../support/api';
import { understudy } from '../support/command';
import { describeWith } from '../support/programs';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { startWireMockOn } from '../support/wiremock';
import { type Call, MATCHERS } from './wiremock/matchers';
import { TEMPLATES } from './wiremock/templates';

const templated = { transformers: ['response-template'] };
const templates = TEMPLATES.flatMap(([type, body, sources]) =>
  sources.map((source) => ({ type, body, source })),
);

const RESPONSES = {
  text: {
    status: 418,
    statusMessage: 'Short And Stout',
    body: '{"no":"type"}',
    headers: { 'X-A': ['1', '2'] },
  },
  json: {
    jsonBody: { a: [1, 'é'], b: '{{request.method}}' },
    headers: { 'Content-Type': 'application/json' },
  },
  bytes: { base64Body: 'AP8=' },
  file: { bodyFileName: 'GET/page.html' },
  empty: { status: 204 },
  slow: {
    body: 'abcdef',
    fixedDelayMilliseconds: 5,
    chunkedDribbleDelay: { numberOfChunks: 3, totalDuration: 9 },
  },
  'templated-json': {
    ...templated,
    jsonBody: { a: '{{request.method}}', b: { c: "{{jsonPath '[7]' '$[0]'}}" } },
  },
  'templated-header': { ...templated, headers: { 'X-A': '{{request.query.q}}-{{upper request.query.q}}' } },
  'templated-file': { ...templated, bodyFileName: '{{request.method}}/page.html' },
};
const FILES = { 'GET/page.html': '<p>{{request.query.q}}</p>\n' };

const says = (body: string, request: object, more = {}) => ({ request, response: { body }, ...more });
const ORDERED = [
  says('exact, earlier', { urlPath: '/tie/1' }),
  says('wide, later', { urlPathPattern: '/tie/[0-9]' }),
  says('exact, latest', { urlPath: '/tie/2' }),
  says('first priority', { urlPathPattern: '/tie/[3a]' }, { priority: 1 }),
  says('last priority', { urlPattern: '/tie/.*' }, { priority: 9 }),
  says(
    'empty',
    { urlPath: '/cart', method: 'GET' },
    { scenarioName: 'cart', requiredScenarioState: 'Started' },
  ),
  says('added', { urlPath: '/cart', method: 'POST' }, { scenarioName: 'cart', newScenarioState: 'full' }),
  says('full', { urlPath: '/cart', method: 'GET' }, { scenarioName: 'cart', requiredScenarioState: 'full' }),
];

const webhookTo = (url: string) => ({
  name: 'webhook',
  parameters: {
    method: 'PUT',
    url: `${url}/{{jsonPath originalRequest.body '$.id'}}`,
    headers: { 'X-A': '{{originalRequest.query.from}}' },
    body: `{"id": {{jsonPath originalRequest.body '$.id'}}, "kind": "{{parameters.kind}}" }`,
    delay: { type: 'fixed', milliseconds: 5 },
    kind: 'paid',
  },
});

function writeFolder(receiverUrl: string): string {
  const mappings = [
    ...MATCHERS.map(([request], at) => {
      const own = JSON.parse(JSON.stringify(request).replace(/(?<!=)~/g, `/m${at}`));
      return says(
        'matched',
        Object.keys(own).some((field) => field.startsWith('url')) ? own : { urlPath: `/m${at}`, ...own },
      );
    }),
    ...templates.map(({ source }, at) => ({
      request: { urlPathTemplate: `/t${at}/{id}/x` },
      response: { ...templated, body: source, transformerParameters: { k: 'v', m: { n: 1 } } },
    })),
    ...Object.entries(RESPONSES).map(([name, response]) => ({
      request: { urlPath: `/r/${name}` },
      response,
    })),
    ...ORDERED,
    says('paid', { urlPath: '/pay' }, { serveEventListeners: [webhookTo(receiverUrl)] }),
    { request: { urlPattern: '.*' }, response: { status: 404, body: 'no mapping' }, priority: 10 },
  ];
  const folder = mkdtempSync(join(tmpdir(), 'understudy-wiremock-'));
  const files = {
    'mappings/all.json': JSON.stringify({ mappings }),
    'mappings/commented.json': `// Why it is here\n{"request": {'url': '/commented'}, /* and how */ "response": {"body": "a // b"}}`,
    ...Object.fromEntries(Object.entries(FILES).map(([path, text]) => [`__files/${path}`, text])),
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** By `node:http`, which sends a `Host` and repeated headers as they are given. */
async function answerAt(
  base: string,
  { url = '', body, method = body === undefined ? 'GET' : 'POST', headers }: Call,
) {
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    http
      .request(base + url, { method, headers }, resolve)
      .on('error', reject)
      .end(body);
  });
  const { statusCode: status, statusMessage, headersDistinct } = response;
  const text = (await buffer(response)).toString('latin1');
  return { status, statusMessage, type: headersDistinct['content-type'], own: headersDistinct['x-a'], text };
}

describeWith('java', 'beside real WireMock', () => {
  const stack = useStack();
  let folder, wireMock, receiver, collection, imported;

  beforeAll(async () => {
    receiver = await startUpstream();
    folder = writeFolder(receiver.url);
    const starting = startWireMockOn(folder).then((started) => (wireMock = started));
    const owner = await signUp(stack);
    succeeded(await owner.post(`${owner.orgPath}/allowlist`, { pattern: receiver.url }));
    collection = await owner.createCollection();
    const env = { UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: owner.token };
    imported = await understudy(['import', folder, '--collection', collection.subdomain, '--json'], env);
    await starting;
  });
  afterAll(async () => {
    await Promise.all([wireMock?.stop(), closeUpstreams()]);
    rmSync(folder, { recursive: true });
  });

  /** Gives WireMock's answers, which ours must equal. */
  async function compare(calls: Call[]) {
    const [theirs, ours] = [[], []];
    for (const call of calls) {
      theirs.push({ call, ...(await answerAt(wireMock.url, call)) });
      ours.push({ call, ...(await answerAt(collection.url, call)) });
    }
    expect(ours).toEqual(theirs);
    return theirs;
  }

  test('the import loses nothing, and points out the two mappings that may rely on global templating', () => {
    const hint = { reason: expect.stringContaining('--templating') };
    expect(JSON.parse(imported.output)).toMatchObject({ format: 'wiremock', skipped: [hint, hint] });
  });

  test.each(MATCHERS.map(([request, ...calls], at) => [JSON.stringify(request), calls, at] as const))(
    '%s',
    async (_, calls, at) => {
      const given = calls.map((call) =>
        typeof call !== 'string' ? call : /^[/?]/.test(call) ? { url: call } : { body: call },
      );
      const answers = await compare(given.map((call) => ({ ...call, url: `/m${at}${call.url ?? ''}` })));
      expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200, 404]));
    },
  );

  test.each(templates.map((template, at) => [template.source, template, at] as const))(
    '%s',
    async (_, { type, body }, at) => {
      const headers = { 'content-type': type, 'X-Foo': 'Bar', cookie: 'c=1; d=2' };
      const [{ status }] = await compare([{ url: `/t${at}/a%20b/x?q=1&q=2&z=a+b%26`, body, headers }]);
      expect(status).toBe(200);
    },
  );

  test.each(Object.entries(RESPONSES))('the response "%s"', async (name, { status = 200 }) => {
    expect(await compare([{ url: `/r/${name}?q=a` }])).toMatchObject([{ status }]);
  });

  test('ties, priorities, scenarios and comments', async () => {
    const calls = ['/tie/1', '/tie/2', '/tie/3', '/tie/b', '/commented', '/cart'].map((url) => ({ url }));
    const answers = await compare([...calls, { url: '/cart', body: '' }, { url: '/cart' }]);
    expect(answers.map(({ text }) => text)).toEqual([
      'wide, later',
      'exact, latest',
      'first priority',
      'last priority',
      'a // b',
      'empty',
      'added',
      'full',
    ]);
  });

  test('a webhook', async () => {
    await compare([{ url: '/pay?from=shop', body: '{"id":7}' }]);
    await eventually(() => receiver.received.length === 2);
    const sent = { method: 'PUT', url: '/7', own: 'shop', body: '{"id": 7, "kind": "paid" }' };
    expect(
      receiver.received.map(({ method, url, headers, body }) => ({
        method,
        url,
        own: headers['x-a'],
        body: `${body}`,
      })),
    ).toEqual([sent, sent]);
  });
});
