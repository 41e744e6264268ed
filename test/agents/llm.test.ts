import Anthropic from '@anthropic-ai/sdk';
import OpenAI from 'openai';
import { expectRefusal, rule, useGateway } from '../gateway/set-up';
import { send } from '../support/api';

const { owner, collectionWith } = useGateway();

const model = (config) => collectionWith([rule('llm', config)]);
const messages = [{ role: 'user' as const, content: 'Hello' }];
const TEXT = ' Grüße, 👩‍👩‍👧‍👦!\n\ndata: 東京は晴れです ';
const BROKEN = /terminated|Connection error/;
const CALLS = [
  { name: 'weather', arguments: { city: 'São Paulo', days: [1, 2] } },
  { name: 'now', arguments: {} },
];

const openai = (url, maxRetries = 0) => new OpenAI({ baseURL: `${url}/v1`, apiKey: 'unused', maxRetries });

/** Each asks through its SDK's own helper when streaming, and gives the turn in one shape. */
const PROVIDERS = [
  {
    provider: 'openai-chat',
    path: '/v1/chat/completions',
    sdk: OpenAI,
    overloaded: 503,
    endings: ['stop', 'tool_calls'],
    async ask(url, { onText = undefined, maxRetries = 0 } = {}) {
      const { completions } = openai(url, maxRetries).chat;
      const request = { model: 'some-model', messages };
      const { id, model, choices, usage } = await (onText
        ? completions
            .stream({ ...request, stream_options: { include_usage: true } })
            .on('content', onText)
            .finalChatCompletion()
        : completions.create(request));
      const [{ message, finish_reason: ending }] = choices;
      const calls = (message.tool_calls ?? []).map((call) => ({
        id: call.id,
        name: call.function.name,
        arguments: JSON.parse(call.function.arguments),
      }));
      return {
        id,
        model,
        text: message.content ?? '',
        calls,
        ending,
        tokens: [usage.prompt_tokens, usage.completion_tokens],
      };
    },
  },
  {
    provider: 'openai-responses',
    path: '/v1/responses',
    sdk: OpenAI,
    overloaded: 503,
    endings: ['completed', 'completed'],
    async ask(url, { onText = undefined, maxRetries = 0 } = {}) {
      const { responses } = openai(url, maxRetries);
      const request = { model: 'some-model', input: 'Hello' };
      const {
        id,
        model,
        output,
        output_text: text,
        status,
        usage,
      } = await (onText
        ? responses
            .stream(request)
            .on('response.output_text.delta', ({ delta }) => onText(delta))
            .finalResponse()
        : responses.create(request));
      const calls = output
        .filter(({ type }) => type === 'function_call')
        .map((call) => ({ id: call.call_id, name: call.name, arguments: JSON.parse(call.arguments) }));
      return { id, model, text, calls, ending: status, tokens: [usage.input_tokens, usage.output_tokens] };
    },
  },
  {
    provider: 'anthropic',
    path: '/v1/messages',
    sdk: Anthropic,
    overloaded: 529,
    endings: ['end_turn', 'tool_use'],
    async ask(url, { onText = undefined, maxRetries = 0 } = {}) {
      const client = new Anthropic({ baseURL: url, apiKey: 'unused', authToken: null, maxRetries });
      const request = { model: 'some-model', max_tokens: 100, messages };
      const {
        id,
        model,
        content,
        stop_reason: ending,
        usage,
      } = await (onText
        ? client.messages.stream(request).on('text', onText).finalMessage()
        : client.messages.create(request));
      const calls = content
        .filter(({ type }) => type === 'tool_use')
        .map(({ id, name, input }) => ({ id, name, arguments: input }));
      const text = content.map((block) => block.text ?? '').join('');
      return { id, model, text, calls, ending, tokens: [usage.input_tokens, usage.output_tokens] };
    },
  },
];

const eventsIn = (text) => [...text.matchAll(/^data: (\{.*)$/gm)].map(([, json]) => JSON.parse(json));

describe.each(PROVIDERS)('$provider', ({ provider, path, sdk, overloaded, endings, ask }) => {
  describe.each([
    ['whole', undefined],
    ['streamed', () => undefined],
  ])('%s', (_, onText) => {
    test.each([
      ['text', { text: TEXT }],
      ['tool calls', { toolCalls: CALLS }],
      ['both', { text: TEXT, toolCalls: CALLS }],
    ])('the SDK reads %s', async (_, config) => {
      const { text = '', toolCalls = [] } = config;
      const turn = await ask((await model({ provider, ...config })).url, { onText });
      expect(turn).toMatchObject({
        model: 'some-model',
        text,
        calls: toolCalls,
        ending: endings[toolCalls.length && 1],
      });
      expect(new Set(turn.calls.map(({ id }) => id)).size).toBe(toolCalls.length);
      expect(Math.min(...turn.tokens)).toBeGreaterThan(0);
    });

    test('the SDK raises its own errors, and retries a 429 when told to', async () => {
      const errors = ['rate_limit', 'overloaded', 'context_length', 'rate_limit'].map((error) => ({ error }));
      const { url } = await model({ text: 'At last', retryAfterMs: 700, responses: [...errors, {}] });
      for (const [type, status] of [
        [sdk.RateLimitError, 429],
        [sdk.InternalServerError, overloaded],
        [sdk.BadRequestError, 400],
      ]) {
        const error = await ask(url, { onText }).catch((thrown) => thrown);
        expect(error).toBeInstanceOf(type);
        expect([error.status, error.headers.get('retry-after')]).toEqual([
          status,
          status === 400 ? null : '1',
        ]);
        expect(error.requestID).toMatch(/^req_/);
      }
      const began = performance.now();
      expect((await ask(url, { onText, maxRetries: 1 })).text).toBe('At last');
      expect(performance.now() - began).toBeGreaterThan(690);
    });

    test('a reply takes the time of its tokens', async () => {
      const { url } = await model({ text: 'one two three', firstTokenMs: 150, tokensPerSecond: 10 });
      const began = performance.now();
      expect((await ask(url, { onText })).tokens[1]).toBe(3);
      expect(performance.now() - began).toBeGreaterThanOrEqual(350);
    });

    test.each([0, 99])('a cut after %i tokens never looks whole', async (cutAfterTokens) => {
      const { url } = await model({ text: 'one two', cutAfterTokens });
      await expect(ask(url, { onText })).rejects.toThrow(BROKEN);
    });
  });

  test.each([
    ['a cut', {}, BROKEN],
    ['an error', { error: 'overloaded' }, /overloaded/i],
  ])('%s ends a stream after exactly its tokens', async (_, more, message) => {
    const { url } = await model({ text: 'one two three four', cutAfterTokens: 2, ...more });
    const seen = [];
    await expect(ask(url, { onText: (delta) => seen.push(delta) })).rejects.toThrow(message);
    expect(seen).toEqual(['one', ' two']);
  });

  test('arguments come in pieces, and keep their digits', async () => {
    const exact = '{"id":9007199254740993,"price":1.50}';
    const collection = await collectionWith([]);
    await owner().post(
      `${collection.path}/rules`,
      `{"match":{},"action":"llm","config":{"toolCalls":[{"name":"pay","arguments":${exact}}]}}`,
    );
    const pieces = eventsIn((await collection.call('POST', path, { stream: true })).text)
      .map(
        ({ choices, delta }) =>
          choices?.[0].delta.tool_calls?.[0].function.arguments ?? delta?.partial_json ?? delta,
      )
      .filter((piece) => typeof piece === 'string');
    expect(pieces.length).toBeGreaterThan(5);
    expect(pieces.join('')).toBe(exact);
    expect((await collection.call('POST', path, {})).text.replaceAll('\\', '')).toContain(exact);
  });

  test('a seed repeats the ids, and another changes them', async () => {
    const collection = await model({ toolCalls: CALLS });
    const turns = [];
    for (const [name, seed] of [
      ['a', 1],
      ['b', 1],
      ['c', 2],
    ]) {
      await owner().post(`${collection.path}/sessions`, { name, seed });
      turns.push(await ask(`${collection.url}--${name}`));
    }
    expect(turns[1]).toEqual(turns[0]);
    expect(turns[2].id).not.toBe(turns[0].id);
  });
});

test('a token is sent when it is due, without waiting for the rest', async () => {
  const { url } = await model({ text: 'word '.repeat(100), tokensPerSecond: 0.1 });
  const stream = await openai(url).chat.completions.create({ model: 'm', messages, stream: true });
  let first;
  for await (const { choices } of stream) if ((first = choices[0].delta.content)) break;
  expect(first).toBe('word');
});

test('a chat has usage only when asked, and the events of a response are numbered', async () => {
  const { call } = await model({ text: 'a b', toolCalls: CALLS });
  const chat = await call('POST', '/v1/chat/completions', { stream: true });
  expect(chat.text).toMatch(/"finish_reason":"tool_calls"\}\]\}\n\ndata: \[DONE\]\n\n$/);
  expect(chat.text).not.toContain('usage');
  const events = eventsIn((await call('POST', '/v1/responses', { stream: true })).text);
  expect(events.map((event) => event.sequence_number)).toEqual([...events.keys()]);
  expect(events.at(-1).type).toBe('response.completed');
});

test('text and arguments are templates, in which values stay data', async () => {
  const said = "{{$reqBody['messages'][0]['content']}}";
  const { url } = await model({
    text: `You said ${said}`,
    toolCalls: [{ name: 'echo', arguments: { said } }],
  });
  const content = '"a" <b>\n{{$date}}';
  const { choices } = await openai(url).chat.completions.create({
    model: 'm',
    messages: [{ role: 'user', content }],
  });
  expect(choices[0].message.content).toBe(`You said ${content}`);
  expect(JSON.parse(choices[0].message.tool_calls[0].function.arguments)).toEqual({ said: content });
});

test('a rule that is flipped to llm answers any request', async () => {
  const collection = await collectionWith([]);
  const { id } = await collection.addRule(rule('mock'));
  await collection.updateRule(id, { action: 'llm' });
  for (const reply of [await send('GET', collection.url), await send('POST', collection.url, 'not JSON')]) {
    expect(reply.body.choices[0].message.content).toMatch(/mock reply/);
  }
});

test('a reply that grows past the limit is refused', async () => {
  const { call } = await model({ text: "{{$reqBody['a']}}" });
  expect(expectRefusal(await call('POST', '/', { a: 'x'.repeat(250_001) }), 413, 'BODY_TOO_LARGE')).toContain(
    '250000',
  );
});

test.each([
  ['config.provider', { provider: 'other' }],
  ['config.text', { text: '{{$nothing}}' }],
  ['config.text', { text: 'x'.repeat(250_001) }],
  ['config.tokensPerSecond', { tokensPerSecond: 0 }],
  ['config.responses.0.toolCalls.0.arguments', { responses: [{ toolCalls: [{ name: 'a', arguments: 1 }] }] }],
])('a mistake in %s is refused on save', async (path, config) => {
  const collection = await collectionWith([]);
  const { status, body } = await owner().post(`${collection.path}/rules`, rule('llm', config));
  expect([status, body.error.details[0].path]).toEqual([400, path]);
});
