import OpenAI from 'openai';
import { type TestSession, understudy } from 'understudy';
import { checkout } from './agent';
import { type Inbox, openInbox } from './webhooks';

const CHAT = { method: 'POST', path: '/v1/chat/completions' };
const CHARGES = { method: 'POST', path: '/v1/charges' };
const PAID = { body: { id: 'ch_1', status: 'succeeded' } };
const CALL_TOOL = { toolCalls: [{ name: 'charge', arguments: { amount: 1250 } }] };
const ANSWER = { text: 'That is all done.' };
const SECRET = `whsec_${btoa('a secret for this example only')}`;

const collection = understudy.collection(process.env.UNDERSTUDY_COLLECTION ?? 'demo');
let run: TestSession;
let inbox: Inbox;

beforeEach(async () => {
  inbox = await openInbox(SECRET);
  run = await collection.session({ seed: 7 });
  await run.llm(CHAT, { responses: [CALL_TOOL, ANSWER] });
});

afterEach(async () => {
  await inbox.close();
  await run?.close();
});

function buy(timeoutMs?: number) {
  const openai = new OpenAI({ baseURL: `${run.url}/v1`, apiKey: 'unused' });
  return checkout('One teapot, please.', { openai, paymentsUrl: run.url, inbox, timeoutMs });
}

/** The tool's result, as the agent last passed it to the model. */
async function toolResult() {
  const calls = await run.traffic({ q: CHAT.path });
  return JSON.parse(JSON.parse(calls.at(-1)!.requestText).messages.at(-1).content);
}

test('charges what the model asks for, and passes on its answer', async () => {
  await run.mock(CHARGES, PAID);

  expect(await buy()).toBe('That is all done.');
  await run.verify({ ...CHARGES, json: { amount: 1250 } }, { count: 1 });
});

describe('retries', () => {
  test('waits as long as a 429 says, and outlasts a 503', async () => {
    await run.mock(CHARGES, {
      responses: [{ status: 429, headers: { 'retry-after': '1' } }, { status: 503 }, PAID],
    });

    await buy();
    const attempts = await run.traffic({ q: CHARGES.path });
    expect(attempts.map(({ status }) => status)).toEqual([429, 503, 200]);
    expect(attempts[1].timestamp - attempts[0].timestamp).toBeGreaterThanOrEqual(1000);
    expect(await toolResult()).toEqual(PAID.body);
  });

  test.each([
    ['gives up on an outage', 503, 3],
    ['does not repeat a declined charge', 402, 1],
  ])('%s, and tells the model', async (_, status, count) => {
    await run.mock(CHARGES, { status });

    await buy();
    await run.verify(CHARGES, { count });
    expect(await toolResult()).toEqual({ error: `The payments API answered ${status}` });
  });

  test('does not charge again when the model is rate-limited after the charge', async () => {
    await run.llm(CHAT, { responses: [CALL_TOOL, { error: 'rate_limit', retryAfterMs: 50 }, ANSWER] });
    await run.mock(CHARGES, PAID);

    expect(await buy()).toBe('That is all done.');
    await run.verify(CHAT, { count: 3 });
    await run.verify(CHARGES, { count: 1 });
  });
});

describe('timeouts and cuts', () => {
  test('abandons a charge that hangs, and repeats it under the same key', async () => {
    await run.mock(CHARGES, PAID);
    await run.rule({ match: CHARGES, action: 'fault', config: { kind: 'hang' }, times: 1 });

    await buy(2000);
    const [first, second] = await run.traffic({ q: CHARGES.path });
    expect(first).toMatchObject({ status: null, requestHeaders: { 'idempotency-key': expect.any(String) } });
    expect(second.requestHeaders['idempotency-key']).toBe(first.requestHeaders['idempotency-key']);
    expect(await toolResult()).toEqual(PAID.body);
  });

  test('charges nothing when the stream breaks inside a tool call', async () => {
    await run.llm(CHAT, { ...CALL_TOOL, cutAfterTokens: 3 });

    await expect(buy()).rejects.toThrow(OpenAI.OpenAIError);
    await run.verify(CHARGES, { count: 0 });
  });
});

describe('webhooks', () => {
  beforeAll(async () => {
    await collection.allowWebhooksTo('127.0.0.1');
    await collection.setVariable('exampleSigningSecret', SECRET, { secret: true });
  });

  const signature = { scheme: 'standard', variable: 'exampleSigningSecret' } as const;
  const pending = { id: 'ch_{{$randomHex(8)}}', status: 'pending' };
  const event = (status: string) => ({
    url: inbox.url,
    body: { id: "{{$resBody['id']}}", status },
    retryDelaysMs: [],
  });

  test('waits for the webhook that settles a pending charge', async () => {
    await run.mock(CHARGES, {
      body: pending,
      webhooks: [{ ...event('succeeded'), delayMs: 300, signature }],
    });

    await buy();
    expect(await toolResult()).toEqual({ id: expect.stringMatching(/^ch_\w{8}$/), status: 'succeeded' });
  });

  test('believes the signed webhook, and not the forged one before it', async () => {
    const webhooks = [event('succeeded'), { ...event('failed'), delayMs: 300, signature }];
    await run.mock(CHARGES, { body: pending, webhooks });

    await buy();
    expect(await toolResult()).toMatchObject({ status: 'failed' });
  });

  test('reports a charge as pending when no webhook comes', async () => {
    await run.mock(CHARGES, { body: pending });

    await buy(2000);
    expect(await toolResult()).toMatchObject({ status: 'pending' });
  });
});
