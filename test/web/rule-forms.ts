import { eventually } from '../support/wait';
import { add, box, group, pair, pick, press, radio } from './rule-controls';

async function editResponse(page) {
  await add(page, 'New status', '418');
  await add(page, 'Headers to remove', 'etag\nvary');
  await press(page, 'Add headers to set');
  await pair(page, 'header', 'x-seen', 'yes');
  await add(page, 'New body', '{{$resBody}}');
  await add(page, 'JSON patch', '{"paid": null}');
  await add(page, 'Transform', '(body) => body');
}
const EDITED = {
  setStatus: 418,
  removeHeaders: ['etag', 'vary'],
  setHeaders: { 'x-seen': 'yes' },
  replaceBody: '{{$resBody}}',
  patchBody: { paid: null },
  transformBody: '(body) => body',
};

const DETAIL = { '@type': 'type.googleapis.com/shop.v1.Note', text: 'Back at nine' };

/** For each action: its name in the menu, what is done in its form, and the config that this must give. */
export const FORMS = {
  mock: [
    'Mock',
    async (page) => {
      await box(page, 'Status').fill('201');
      await box(page, 'Status text').fill('Made');
      await radio(page, 'Base64');
      await box(page, 'Bytes, in base64').fill('AAEC');
      await press(page, 'Add response headers');
      await pair(page, 'header', 'set-cookie', 'a=1');
      await pair(page, 'header', 'set-cookie', 'b=2', 2);
      await press(page, 'Add latency');
      await radio(page, 'Long tail');
      await press(page, 'Answer differently on each call');
      await page.getByRole('button', { name: /^Call 2/ }).click();
      await radio(page, 'Stream');
      await press(page, 'Add chunk');
      await box(page, 'Data').fill('one');
      await radio(page, 'Fixed');
      await press(page, 'Remove response headers');
      await pick(page, 'After the last response', 'Then start again');
    },
    {
      responses: [
        {
          status: 201,
          statusText: 'Made',
          bodyBase64: 'AAEC',
          headers: { 'set-cookie': ['a=1', 'b=2'] },
          latency: { p50Ms: 200, p99Ms: 1500 },
        },
        { status: 201, statusText: 'Made', chunks: [{ data: 'one', delayMs: 100 }], delay: 250 },
      ],
      then: 'cycle',
    },
  ],
  proxy: ['Proxy', editResponse, { shape: EDITED }],
  block: ['Block', async () => {}, {}],
  'map-remote': [
    'Map remote',
    async (page) => {
      await box(page, 'Send to').fill('http://127.0.0.1:9/v2');
      await box(page, 'Take off the path’s start').fill('/v1');
      await page.getByRole('checkbox', { name: 'Add the request’s query' }).click();
    },
    { targetUrl: 'http://127.0.0.1:9/v2', stripPrefix: '/v1', preserveQuery: false },
  ],
  'map-local': [
    'Map local',
    async (page) => {
      await page
        .locator('[type=file]')
        .setInputFiles({ name: 'plan.json', mimeType: 'application/json', buffer: Buffer.from('{}') });
      await eventually(async () => expect(await box(page, 'File or folder').inputValue()).toBe('plan.json'));
    },
    { localPath: 'plan.json' },
  ],
  fault: [
    'Fault',
    async (page) => {
      await pick(page, 'Failure', 'Body cut short');
      await box(page, 'Cut after').fill('3');
      await add(page, 'Whole body', 'abcdef');
    },
    { kind: 'truncate', afterBytes: 3, body: 'abcdef' },
  ],
  llm: [
    'LLM',
    async (page) => {
      await pick(page, 'Provider', 'Anthropic');
      await box(page, 'Text').fill('Let me look.');
      await press(page, 'Add tool call');
      await box(page, 'Tool').fill('get_order');
      await box(page, 'Arguments').fill('{"id": 7}');
      await box(page, 'Tokens a second').fill('40');
      await box(page, 'Rendered body').getByText('"get_order"').waitFor();
      await press(page, 'Answer differently on each call');
      await press(page, 'Add error');
      await pick(page, 'Error', 'Overloaded');
    },
    {
      provider: 'anthropic',
      responses: [{ error: 'overloaded' }, {}].map((own) => ({
        text: 'Let me look.',
        toolCalls: [{ name: 'get_order', arguments: { id: 7 } }],
        tokensPerSecond: 40,
        ...own,
      })),
    },
  ],
  grpc: [
    'gRPC',
    async (page) => {
      await box(page, 'Path').fill('/shop.v1.Shop/Chat');
      await box(page, 'Message').fill('{"text": "Hello"}');
      await radio(page, 'Stream');
      await box(page, 'After').fill('50');
      await pick(page, 'Status', 'ABORTED');
      await box(page, 'Status message').fill('Closing time');
      await add(page, 'Details', JSON.stringify([DETAIL]));
      await press(page, 'Add trailers');
      await pair(page, 'trailer', 'x-reason', 'late');
      await press(page, 'Add replies');
      await press(page, 'Add reply');
      const reply = group(page, 'Reply 1');
      await add(reply, 'JSON', '{"text": "bye"}');
      await radio(reply, 'Close');
      await pick(page, 'Status', 'NOT_FOUND', reply);
    },
    {
      messages: [{ message: { text: 'Hello' }, delayMs: 50 }],
      status: { code: 'ABORTED', message: 'Closing time', details: [DETAIL] },
      trailers: { 'x-reason': 'late' },
      onMessage: [{ match: { json: { text: 'bye' } }, steps: [{ close: { code: 'NOT_FOUND' } }] }],
    },
  ],
  websocket: [
    'WebSocket',
    async (page) => {
      await box(page, 'Subprotocol').fill('chat');
      await press(page, 'Add step');
      await box(page, 'Data').fill('welcome');
      await press(page, 'Add reply');
      const reply = group(page, 'Reply 1');
      await add(reply, 'Text', 'bye');
      await radio(reply, 'Close');
      await box(reply, 'Code').fill('4000');
      await press(page, 'Add repeated steps');
      const repeated = group(page, 'Repeated steps');
      await box(repeated, 'Every').fill('5000');
      await press(repeated, 'Add step');
      await radio(repeated, 'Send bytes');
      await box(repeated, 'Bytes, in base64').fill('AP8=');
    },
    {
      protocol: 'chat',
      onOpen: [{ data: 'welcome' }],
      onMessage: [{ match: { bodyContains: 'bye' }, steps: [{ close: { code: 4000 } }] }],
      every: { intervalMs: 5000, steps: [{ dataBase64: 'AP8=' }] },
    },
  ],
  'modify-request': [
    'Edit request',
    async (page) => {
      await press(page, 'Add headers to set');
      await pair(page, 'header', 'authorization', "{{$var['webhook_secret']}}");
      await add(page, 'Parameters to remove', 'a,b');
      await press(page, 'Add parameters to set');
      await pair(page, 'parameter', 'limit', '1');
    },
    {
      setHeaders: { authorization: "{{$var['webhook_secret']}}" },
      removeQueryParams: ['a,b'],
      setQueryParams: { limit: '1' },
    },
  ],
  'modify-response': ['Edit response', editResponse, EDITED],
  delay: ['Delay', (page) => box(page, 'Give or take').fill('50'), { delay: 1000, variance: 50 }],
  throttle: [
    'Throttle',
    async (page) => {
      await box(page, 'Speed').fill('2048');
      await press(page, 'Add latency');
      await radio(page, 'Fixed');
    },
    { bytesPerSecond: 2048, latency: 250 },
  ],
  'rate-limit': ['Rate limit', (page) => box(page, 'Limit').fill('2'), { limit: 2, windowMs: 10_000 }],
};
