// The way of a request with no socket, process or database: callers are in memory, and so is the collection.
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import {
  DEFAULT_LIMITS,
  RuleTable,
  compileRule,
  framed,
  ruleDefinitionSchema,
  settingsSchema,
} from '@understudy/core';
import { readServices } from '@understudy/core/protobuf';
import { SessionLimit } from './capture/session-limit';
import { TraceBuffer } from './capture/trace-buffer';
import { CollectionCache } from './collections/collection-cache';
import { Quota } from './exchange/quota';
import { RequestRate } from './exchange/request-rate';
import { serve } from './request-path';
import { Masking } from './traces/masking';
import { MockSockets } from './websockets/mock-sockets';
import { MemoryCaller } from './wire/memory';

const PROTO =
  'syntax = "proto3"; package a; service B { rpc Chat(stream Note) returns (stream Note); } message Note { string text = 1; }';

function gatewayWith(rules: object[], settings = {}) {
  const compiled = rules.map((rule, position) =>
    compileRule(ruleDefinitionSchema.parse({ match: {}, ...rule }), {
      id: `rule_${position}`,
      key: String(position),
      version: 1,
      isDefault: false,
      position,
    }),
  );
  const collection = {
    id: 'col_1',
    settings: settingsSchema.parse(settings),
    masking: new Masking([], []),
    plainVariables: new Map(),
    services: readServices([{ path: 'a.proto', bytes: Buffer.from(PROTO) }]),
    controls: { activeSession: 'default', sessions: new Map(), breakpoints: [] },
    ephemeral: new Map(),
    table: new RuleTable(compiled),
    bytes: 0,
  };
  const gateway = {
    domain: 'localhost',
    log: console,
    bounds: { limits: DEFAULT_LIMITS, held: new Quota(2, 'held') },
    collections: new CollectionCache({ load: async () => collection }),
    requestRate: new RequestRate(Infinity),
    sessionLimit: new SessionLimit(10),
    traces: new TraceBuffer(DEFAULT_LIMITS.captureBufferBytes),
    actions: { sockets: new MockSockets() },
  };
  function open(path: string, head = {}) {
    const caller = new MemoryCaller({
      method: 'GET',
      target: `/c/pay${path}`,
      headers: [],
      version: '1.1',
      hasBody: false,
      wantsUpgrade: false,
      ...head,
    });
    void serve(gateway, caller);
    return caller.client;
  }
  return { ...gateway, open };
}

/** Writes for as long as it is let, and gives how many bytes that was. */
async function flood(stream, piece: Uint8Array) {
  let written = 0;
  for (let isTaken = true; isTaken && written < 2 ** 26; written += piece.length) {
    if (stream.write(piece)) continue;
    isTaken = false;
    stream.onDrain(() => (isTaken = true));
    // Nothing here waits for a timer or a socket, so whatever can move has moved within a few turns.
    for (let turns = 0; turns < 20 && !isTaken; turns++) await turn();
  }
  return written;
}

test('a call is matched on its body, edited, answered and traced', async () => {
  const { open, traces } = gatewayWith([
    { action: 'modify-response', config: { patchBody: { seen: true } } },
    { action: 'mock', match: { json: { n: 1 } }, config: { status: 201, body: { n: "{{$reqBody['n']}}" } } },
  ]);
  const client = open('/a', { method: 'POST', hasBody: true });
  client.sendWhole(Buffer.from('{"n":1}'), []);
  const { head, body } = await client.response;
  expect([head.status, await text(body)]).toEqual([201, '{"n":"1","seen":true}']);
  await turn();
  const [trace] = traces.take(0).traces;
  expect([trace.isFinal, trace.error, trace.answer.ruleId, String(trace.requestBody.bytes())]).toEqual([
    true,
    undefined,
    'rule_1',
    '{"n":1}',
  ]);
});

test.each(['reset', 'empty', 'malformed'])('the fault %s is an abort of that manner', async (kind) => {
  await expect(gatewayWith([{ action: 'fault', config: { kind } }]).open('/').response).rejects.toMatchObject(
    { manner: kind },
  );
});

test('a caller that leaves gives up its place among the held requests', async () => {
  const { open, bounds } = gatewayWith([{ action: 'mock', config: { delay: 60_000 } }]);
  const held = [open('/'), open('/')];
  expect((await open('/').response).header('x-understudy-error')).toBe('OVERLOADED');
  for (const client of held) client.abort();
  await Promise.allSettled(held.map(({ response }) => response));
  expect(bounds.held.taken).toBe(0);
});

describe('a caller that sends and never reads is no longer read from', () => {
  const onMessage = [{ steps: [{ data: { text: 'x'.repeat(1000) } }] }];
  const KILOBYTE = Buffer.alloc(1000, 'a');

  test('on a two-way stream', async () => {
    const { open } = gatewayWith([{ action: 'grpc', config: { onMessage } }], { capture: false });
    const client = open('/a.B/Chat', {
      method: 'POST',
      version: '2.0',
      hasBody: true,
      headers: ['content-type', 'application/grpc'],
    });
    const { body } = await client.response;
    const message = framed(Buffer.concat([Buffer.from([0x0a, 0xe8, 0x07]), KILOBYTE]));
    const written = await flood(client, message);
    expect(written).toBeGreaterThan(1000 * message.length);
    expect(written).toBeLessThan(2 ** 21);
    // Once it reads, it gets an answer to each.
    client.end();
    expect((await body.toArray()).reduce((sum, { length }) => sum + length, 0)).toBe(written);
  });

  test('on a WebSocket', async () => {
    const { open } = gatewayWith([{ action: 'websocket', config: { onMessage } }], { capture: false });
    const client = open('/', {
      wantsUpgrade: true,
      headers: ['Sec-WebSocket-Key', 'a', 'Sec-WebSocket-Version', '13'],
    });
    const { head, body } = await client.response;
    const frame = Buffer.concat([Buffer.from([0x81, 0xfe, 0x03, 0xe8, 0, 0, 0, 0]), KILOBYTE]);
    const written = await flood(client, frame);
    expect([head.status, written > 1000 * frame.length, written < 2 ** 21]).toEqual([101, true, true]);
    client.abort();
    await once(body, 'error');
  });
});
