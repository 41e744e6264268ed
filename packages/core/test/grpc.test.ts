import fc from 'fast-check';
import {
  decideWithBody,
  endOfCall,
  framed,
  framesOf,
  joined,
  messageBody,
  onTheWire,
  rpcOf,
  statusIn,
  timeoutMsOf,
} from '../src';
import { readServices } from '../src/protobuf';
import { SEEDED, callOf, problemsWith, tableOf } from './fixtures';

const services = readServices([
  {
    path: 'a.proto',
    bytes: Buffer.from('syntax = "proto3"; package a; service B { rpc C(D) returns (D); } message D {}'),
  },
]);
const having = (headers) => ({ header: (name) => headers[name] });

test.each([
  ['application/grpc', '/a.B/C', 'grpc', false, true],
  ['Application/GRPC+json', '/a.B/Other', 'grpc', true, false],
  ['application/grpc-web+proto', '/base/a.B/C', 'grpc-web', false, true],
  ['application/grpc-web-text', '/a.B/C', 'grpc-web-text', false, true],
  ['application/connect+json', '/a.B/C', 'connect-stream', true, true],
  ['application/json; charset=utf-8', '/a.B/C', 'connect', true, true],
  // Twirp's JSON spells fields otherwise, and its rules must go on seeing it as it is sent.
  ['application/json', '/twirp/a.B/C', undefined, undefined, false],
  ['text/plain', '/a.B/C', undefined, undefined, false],
])('%s to %s is %s', (type, path, protocol, isJson, isDefined) => {
  const rpc = rpcOf(having({ 'content-type': type }), path, services);
  expect([rpc?.protocol, rpc?.isJson, rpc?.method !== undefined]).toEqual([protocol, isJson, isDefined]);
});

test.each([
  [{ 'grpc-timeout': '2S' }, 2000],
  [{ 'grpc-timeout': '1500u' }, 1.5],
  [{ 'connect-timeout-ms': '7' }, 7],
  [{ 'grpc-timeout': 'soon' }, Infinity],
  [{}, Infinity],
])('%j is a timeout of %d ms', (headers, ms) => {
  expect(timeoutMsOf(having(headers))).toBe(ms);
});

test('messages come out of their frames as they went in, and a cut one is left over', () => {
  const protocols = fc.constantFrom('grpc', 'grpc-web-text');
  fc.assert(
    fc.property(protocols, fc.array(fc.uint8Array()), (protocol, messages) => {
      const { frames, rest } = framesOf(
        { protocol },
        joined(messages.map((message) => onTheWire({ protocol }, message))),
      );
      expect([frames.map(({ payload }) => [...payload]), rest.length]).toEqual([
        messages.map((bytes) => [...bytes]),
        0,
      ]);
    }),
    SEEDED,
  );
  expect(framesOf({ protocol: 'grpc' }, framed(Uint8Array.of(1, 2)).subarray(0, 6))).toMatchObject({
    frames: [],
    rest: { length: 6 },
  });
});

test('any text is a status message that a header can carry', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (message) => {
      const { trailers } = endOfCall({ protocol: 'grpc' }, { code: 3, message }, []);
      expect(trailers.join('|')).toMatch(/^[ -~]*[!-~]$/);
      expect(statusIn(trailers)).toEqual({ code: 3, message });
    }),
    SEEDED,
  );
});

test.each([
  ['websocket', { onOpen: [{}] }, 'config.onOpen.0.data', /one of/],
  ['websocket', { onOpen: [{ data: 'a', close: {} }] }, 'config.onOpen.0.data', /one of/],
  ['websocket', { onOpen: [{ close: {} }, { data: 'a' }] }, 'config.onOpen.1', /follow a close/],
  ['websocket', { onOpen: [{ close: { code: 2000 } }] }, 'config.onOpen.0.close.code', /3000 to 4999/],
  [
    'websocket',
    { onOpen: [{ close: { reason: 'é'.repeat(62) } }] },
    'config.onOpen.0.close.reason',
    /123 bytes/,
  ],
  ['websocket', { onOpen: [{ data: '{{$reqBody}}' }] }, 'config.onOpen.0.data', /cannot be used here/],
  [
    'websocket',
    { onMessage: [{ match: { path: '/a' }, steps: [] }] },
    'config.onMessage.0.match.path',
    /Unknown field/,
  ],
  ['websocket', { every: { intervalMs: 1, steps: [] } }, 'config.every.intervalMs', /10/],
  ['grpc', { message: {}, messages: [] }, 'config.messages', /only one/],
  ['grpc', { status: { code: 'MISSING' } }, 'config.status.code', /NOT_FOUND/],
  ['grpc', { status: { code: 0, details: [] } }, 'config.status.details', /Only an error/],
  ['grpc', { metadata: { 'x-a': 'é' } }, 'config.metadata.x-a', /ASCII/],
  ['grpc', { trailers: { 'x-a-bin': 'not base64' } }, 'config.trailers.x-a-bin', /base64/],
])('%s refuses %j', (action, config, path, message) => {
  expect(problemsWith({ action, config })).toEqual([{ path, message: expect.stringMatching(message) }]);
});

describe('a few bytes cannot stand for any number of fields', () => {
  const fields = (count) => Array.from({ length: count }, (_, at) => `int32 f${at} = ${at + 1};`).join('');
  const read = (count) => {
    const text = `syntax = "proto3"; import "google/protobuf/any.proto"; service S { rpc M(Outer) returns (Wide); }
      message Outer { repeated Wide list = 1; map<int32, Wide> map = 2; repeated google.protobuf.Any anys = 3; }
      message Wide { ${fields(count)} }`;
    return readServices([{ path: 'a.proto', bytes: Buffer.from(text) }]);
  };
  const { input, output } = read(1000).methods.get('/S/M');
  const repeated = (bytes, times) => Uint8Array.from(Array(times).fill(bytes).flat());

  test.each([
    ['a list', [0x0a, 0]],
    ['a map', [0x12, 2, 8, 1]],
    ['Any', [0x1a, 7, 0x0a, 5, ...Buffer.from('/Wide')]],
  ])('in %s', (_, bytes) => {
    expect(Object.keys(input.decode(repeated(bytes, 5)))).toHaveLength(1);
    expect(() => input.decode(repeated(bytes, 100))).toThrow(/more than \d+ fields/);
  });

  test('in a stream, in what is written, or in one type', () => {
    const stream = (count) =>
      messageBody({ isJson: false }, output, Array(count).fill(new Uint8Array())).doubt;
    expect([stream(5), stream(100)]).toEqual([undefined, 'unreadable']);
    expect(() => input.checkTemplate({ list: Array(5000).fill({}) })).toThrow(/more than 4000000 fields/);
    expect(read(2001).problems[0].message).toMatch(/a.proto:3.*more than 2000 fields/);
  });
});

test.each([
  [{ json: { inner: { paid: false }, list: [] } }, true],
  [{ json: { inner: { paid: true } } }, false],
  [{ json: { inner: { id: 7 } } }, true],
  [{ where: [{ json: '$', equals: { inner: { id: '7' } } }] }, true],
  [{ where: [{ json: '$.inner', equals: { id: '7', paid: false } }] }, true],
  [{ where: [{ json: '$.inner', equals: { paid: false } }] }, false],
  [{ where: [{ json: '$.inner.paid', equals: false }] }, true],
  [{ where: [{ body: true, equals: { inner: { id: '7' } } }] }, true],
  [{ bodyContains: 'paid' }, false],
])('a field with its default value is found by name, and is no part of the whole: %j', (match, holds) => {
  const text =
    'syntax = "proto3"; service S { rpc M(A) returns (A); } message A { B inner = 1; repeated B list = 2; } message B { int64 id = 1; bool paid = 2; }';
  const { input } = readServices([{ path: 'a.proto', bytes: Buffer.from(text) }]).methods.get('/S/M');
  const call = Object.assign(callOf(), {
    body: messageBody({ isJson: false }, input, input.encode({ inner: { id: 7 } })),
  });
  expect(decideWithBody(tableOf([{ match }]), call).answer !== undefined).toBe(holds);
});

describe('with enums, times and bytes', () => {
  const text = `syntax = "proto3"; import "google/protobuf/timestamp.proto"; import "google/protobuf/duration.proto"; import "google/protobuf/any.proto";
    service S { rpc M(A) returns (A); } enum State { OPEN = 0; DONE = 2; }
    message A { State state = 1; google.protobuf.Timestamp at = 2; google.protobuf.Duration wait = 3; int32 n = 4; int64 id = 5;
      bytes raw = 6; float part = 7; repeated A list = 8; map<string, State> states = 9; google.protobuf.Any any = 10; }`;
  const { input } = readServices([{ path: 'a.proto', bytes: Buffer.from(text) }]).methods.get('/S/M');

  test.each([
    [{ state: 2 }, /"state" is spelled "DONE"/],
    [{ state: 'DOEN' }, /"state" must be one of OPEN, DONE/],
    [{ at: '2020-01-01T00:00:00.000Z' }, /spelled "2020-01-01T00:00:00Z"/],
    [{ wait: '1.5s' }, /spelled "1.500s"/],
    [{ n: '7' }, /spelled 7 /],
    [{ raw: '_w' }, /spelled "\/w=="/],
    [{ list: { n: 1 } }, /must be a list/],
    [{ list: [{ states: { a: 0 } }] }, /"list.0.states.a" is spelled "OPEN"/],
  ])('a match on %j could never hold, and is told how to spell it', (part, message) => {
    expect(() => input.checkPart(part)).toThrow(message);
  });

  test('whatever decoding gives may be matched on, and so may an int64 as a number', () => {
    const message = {
      state: 2,
      at: '2020-01-01T00:00:00.5Z',
      wait: '1.5s',
      id: 7,
      raw: '_w',
      part: 0.1,
      list: [{ state: 9 }],
    };
    for (const part of [input.decode(input.encode(message), { withDefaults: true }), { id: 7 }])
      expect(() => input.checkPart(part)).not.toThrow();
  });

  test('a message or a list that a placeholder gave as text is read as one', () => {
    expect(input.decode(input.encode({ list: '[{"n":1}]', states: '{"a":"DONE"}' }))).toEqual({
      list: [{ n: 1 }],
      states: { a: 'DONE' },
    });
  });

  test('a field that no file declares is found at any depth', () => {
    const stray = [0xf8, 0x01, 1];
    const cases = [
      [0x20, 1],
      stray,
      [0x42, 3, ...stray],
      [0x52, 9, 0x0a, 2, 0x2f, 0x41, 0x12, 3, ...stray],
      [0x52, 4, 0x0a, 2, 0x2f, 0x5a],
    ];
    expect(cases.map((bytes) => input.unknownFieldIn(Uint8Array.from(bytes)))).toEqual([
      undefined,
      ...Array(3).fill('the field 31 of A'),
      'the type in an Any',
    ]);
  });
});
