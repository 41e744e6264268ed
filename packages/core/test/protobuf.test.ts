import { create, createFileRegistry, fromBinary, toBinary } from '@bufbuild/protobuf';
import { FileDescriptorProtoSchema, FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import fc from 'fast-check';
import { ExactNumber } from '../src';
import { MAX_DEFINITION_BYTES, readServices } from '../src/protobuf';
import { readDefinitions } from '../src/protobuf/read-definitions';
import { sampleOf } from '../src/protobuf/samples';
import { Mistake } from '../src/rules/site';
import { SEEDED } from './fixtures';
import { PROTO_FILES, filesOf } from './proto-files';

const P3 = 'syntax = "proto3";\n';
const read = (texts) => readServices(filesOf(texts));
const messagesOf = (texts) => read(texts).problems.map(({ message }) => message);
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const setOf = (file) => toBinary(FileDescriptorSetSchema, create(FileDescriptorSetSchema, { file }));
const service = (type) => `service S { rpc M(${type}) returns (${type}); }`;

const shop = read(PROTO_FILES);
const order = shop.methods.get('/shop.v1.Orders/Get').output;
const item = shop.methods.get('/legacy.Items/Put').output;

describe('definitions', () => {
  test('give each method its kind', () => {
    expect(shop.problems).toEqual([]);
    expect([...shop.methods.values()].map(({ path, kind }) => `${path} ${kind}`).sort()).toEqual([
      '/legacy.Items/Put unary',
      '/shop.v1.Orders/Chat two-way',
      '/shop.v1.Orders/Get unary',
      '/shop.v1.Orders/Upload client-stream',
      '/shop.v1.Orders/Watch server-stream',
    ]);
  });

  test.each([
    ['message A {\n string a = 1\n}', 3, 'Expected ";", but found "}"'],
    ['message A {\n string a = 1;\n', 3, 'found the end of the file'],
    ['\n/* open', 3, 'comment is not closed'],
    ['import "a;\n', 2, 'string is not closed'],
    ['import "\\q";', 2, 'not an escape'],
    ['message A {\n B b = 1; }', 3, 'The type "B" is not defined'],
    ['message A {}\nenum A { X = 0; }', 3, '"A" is defined twice'],
    ['enum A { X = 0; }\nenum B { X = 0; }', 3, 'share the scope'],
    ['message A { bool a = 1;\n bool b = 1; }', 3, 'both have the number 1'],
    ['message A { bool a_b = 1;\n bool aB = 2; }', 3, 'both "aB" in JSON'],
    ['message A { bool a = 0; }', 2, 'from 1 to 536870911'],
    ['message A { bool a = 19000; }', 2, 'not from 19000'],
    ['message A { bool a = 09; }', 2, 'found "09"'],
    ['message A { reserved 2 to 4;\n bool a = 4; }', 3, 'is reserved'],
    ['message A { required bool a = 1; }', 2, 'no label "required"'],
    ['message A { map<float, A> a = 1; }', 2, "the map's key"],
    ['message A { oneof a {} }', 2, 'at least one field'],
    ['message A { bool a = 1 [json_nam = "b"]; }', 2, 'no option "json_nam"'],
    ['enum A {\n X = 1; }', 3, 'must be 0'],
    [`enum A { X = 0; }\n${service('A')}`, 3, 'is an enum'],
    ['message A {}\nextend A { bool b = 1; }', 3, 'does not keep the number 1'],
    ['message A {'.repeat(10_000), 2, 'at most 32 levels'],
    [`option (a) = ${'{'.repeat(100_000)}`, 2, 'closing'],
  ])('broken file %# is refused with its line', (text, line, words) => {
    const { problems, methods } = read({
      'bad.proto': P3 + text,
      'ok.proto': `package ok; message O {} ${service('O')}`,
    });
    expect(problems).toEqual([
      { path: 'bad.proto', message: expect.stringContaining(words), awaitsImport: false },
    ]);
    expect(problems[0].message).toMatch(new RegExp(`^bad.proto:${line}: `));
    expect([...methods.keys()]).toEqual(['/ok.S/M']);
  });

  test('a missing import matters only for a missing type, and folders do not matter', () => {
    const api = `${P3}import "google/api/annotations.proto"; import "x/b.proto";\n${service('B')}`;
    const b = `${P3}import "c.proto"; message B { C c = 1; }`;
    expect(read({ 'api.proto': api }).problems).toEqual([
      {
        path: 'api.proto',
        message: expect.stringMatching(/^api.proto:3: .*"x\/b.proto"/),
        awaitsImport: true,
      },
    ]);
    expect(read({ 'api.proto': api, 'y/b.proto': b }).problems.map((each) => each.awaitsImport)).toEqual([
      true,
      true,
    ]);
    expect(messagesOf({ 'api.proto': api, 'y/b.proto': b, 'z.proto': 'message C {}' })).toEqual([]);
  });

  test('a type that is imported is not hidden by one that is not', () => {
    const { methods } = read({
      'api.proto': `package a.b; import "outer.proto"; ${service('T')}`,
      'outer.proto': 'package a; message T {}',
      'inner.proto': 'package a.b; message T {}',
    });
    expect(methods.get('/a.b.S/M').input.name).toBe('a.T');
  });

  test('one definition may be in two files, and two definitions spoil both', () => {
    const text = `${P3}message A { bool a = 1; } ${service('A')}`;
    expect(read({ 'a.proto': text, 'b.proto': `${text} message B { A a = 1; }` })).toMatchObject({
      problems: [],
      methods: { size: 1 },
    });
    expect(messagesOf({ 'a.proto': text, 'b.proto': text.replace('bool', 'int32') })).toEqual([
      expect.stringMatching(/^a.proto:2: "A" is defined differently at b.proto:2/),
      expect.stringMatching(/^b.proto:2: "A" is defined differently at a.proto:2/),
    ]);
  });

  test('files that use each other are refused', () => {
    expect(
      messagesOf({ 'a.proto': `${P3}message A { B b = 1; }`, 'b.proto': `${P3}message B { A a = 1; }` }),
    ).toEqual(many(2, () => expect.stringContaining('in a circle')));
  });

  test('a copy of a built-in file gives way', () => {
    const { problems, status } = read({
      's.proto': `${P3}package google.rpc; message Status { bool old = 1; }`,
    });
    const details = [{ '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: '2s' }];
    expect([problems, status.decode(status.encode({ code: 8, details }))]).toEqual([
      [],
      { code: 8, details },
    ]);
  });

  test('only a .protoset must be a descriptor set', () => {
    const [junk, graph] = [Uint8Array.of(1, 2, 3), setOf([{ name: 'input', package: 'Placeholder' }])];
    expect(messagesOf({ 'a.pb': junk, 'b.desc': 'text', 'c.pb': graph, 'd.protoset': junk })).toEqual([
      expect.stringMatching(/^d.protoset: This is not a descriptor set/),
    ]);
    const broken = setOf([
      { name: 'x.proto', messageType: [{ name: 'A', field: [{ name: 'a', number: 1, typeName: '.B' }] }] },
    ]);
    expect(messagesOf({ 'e.binpb': broken })).toEqual([
      expect.stringMatching(/^e.binpb \(x.proto\): The type ".B"/),
    ]);
  });

  test('editions choose presence and encoding by features', () => {
    const { methods, problems } = read({
      'e.proto': `edition = "2024"; import option "o.proto"; option features.field_presence = IMPLICIT;
        option features.(pb.cpp).string_type = VIEW;
        export message A {
          reserved old;
          int32 a = 1; int32 b = 2 [features.field_presence = EXPLICIT]; repeated int32 c = 3;
          repeated int32 d = 4 [features = { repeated_field_encoding: EXPANDED }];
          A e = 5 [features.message_encoding = DELIMITED];
          local enum E { option features.enum_type = CLOSED; X = 1; }
        } ${service('A')}`,
    });
    expect(problems).toEqual([]);
    expect(hex(methods.get('/S/M').input.encode({ a: 0, b: 0, c: [1], d: [1], e: {} }))).toBe(
      '10001a010120012b2c',
    );
  });

  test('the files beyond the limit in bytes are left out', () => {
    const half = `//${' '.repeat(MAX_DEFINITION_BYTES / 2)}`;
    expect(messagesOf({ 'b.proto': half, 'a.proto': half })).toEqual([
      expect.stringMatching(/^a.proto:1: .* the limit is/),
    ]);
  });

  test('declarations are counted before they fill the memory', () => {
    const set = Buffer.concat([setOf([{ name: 'a.proto' }]), Buffer.alloc(400_000, Uint8Array.of(10, 0))]);
    const text = `message A { reserved ${many(100_001, () => 1).join()}; }`;
    for (const texts of [{ 'a.pb': set }, { 'a.proto': text }])
      expect(messagesOf(texts)).toEqual([expect.stringContaining('more than 100000 messages')]);
  });

  test('files that each use the two before them take no longer than others', () => {
    const texts = many(600, (at) => [
      `${at}.proto`,
      `${P3}message M${at} { ${at < 2 ? '' : `M${at - 1} a = 1; M${at - 2} b = 2;`} }`,
    ]);
    const { problems, methods } = read({ ...Object.fromEntries(texts), 's.proto': service('M599') });
    expect(problems).toEqual([]);
    expect(() => methods.get('/S/M').input.encode({})).toThrow('more than 500 types in a row');
  });

  test('no damage to a file makes reading throw, and each problem has a line', () => {
    const pieces = Object.values(PROTO_FILES).map((text) => text.match(/\w+|\s+|[^]/g));
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(3),
      fc.oneof(fc.constantFrom('', ...new Set(pieces.flat())), fc.string()),
    );
    fc.assert(
      fc.property(
        fc.nat(pieces.length - 1),
        fc.array(edit, { minLength: 1, maxLength: 3 }),
        (which, edits) => {
          const damaged = [...pieces[which]];
          for (const [at, count, piece] of edits) damaged.splice(at % damaged.length, count, piece);
          for (const message of messagesOf({
            ...PROTO_FILES,
            [Object.keys(PROTO_FILES)[which]]: damaged.join(''),
          }))
            expect(message).toMatch(/^[\w/]+\.proto:[1-9]\d*: (?!Its descriptor)/);
        },
      ),
      SEEDED,
    );
  });

  test('no damage to a descriptor set makes reading throw', () => {
    const set = setOf(
      readDefinitions(filesOf(PROTO_FILES))
        .files.slice(-3)
        .map(({ proto }) => proto),
    );
    expect(read({ 'a.pb': set }).methods.size).toBe(5);
    fc.assert(
      fc.property(
        fc.nat(set.length - 1),
        fc.nat(255),
        (at, byte) => void read({ 'a.protoset': set.with(at, byte) }),
      ),
      SEEDED,
    );
  });
});

describe('messages', () => {
  const line = 'type.googleapis.com/shop.v1.Order.Line';
  const packed = (name, value) => ({ '@type': `type.googleapis.com/google.protobuf.${name}`, value });

  test.each([
    [
      { id: new ExactNumber('9007199254740993'), big: '18446744073709551615' },
      { id: '9007199254740993', BIG: '18446744073709551615' },
    ],
    [
      { id: new ExactNumber('9007199254740993.0'), limit: '1e3' },
      { id: '9007199254740993', limit: '1000' },
    ],
    [
      { user_id: 7, paid: 'false', state: '1', deltas: ['-2'] },
      { userId: '7', paid: false, state: 'OPEN', deltas: [-2] },
    ],
    [
      { id: '', paid: '', state: '', parent: '', createdAt: '', limit: '', lines: '', cash: '', card: '' },
      { card: '' },
    ],
    [
      { ratio: 0.1, total: '1.50', map: { true: 0.3 }, lines: [{ weights: [0.7] }] },
      { ratio: 0.1, total: 1.5, map: { true: 0.3 }, lines: [{ weights: [0.7] }] },
    ],
    [
      { labels: { a: [new ExactNumber('1.0'), null] }, ttl: '1.5s' },
      { labels: { a: [1, null] }, ttl: '1.500s' },
    ],
    [{ extra: { '@type': line, weights: ['0.1'] } }, { extra: { '@type': line, weights: [0.1] } }],
    [
      { extra: { '@type': 'x/google.protobuf.Duration', value: '1s' } },
      { extra: { '@type': 'type.googleapis.com/google.protobuf.Duration', value: '1s' } },
    ],
    [{ extra: packed('Any', packed('Value', 1)) }, { extra: packed('Any', packed('Value', 1)) }],
    [{ extra: packed('FloatValue', 0.1) }, { extra: packed('FloatValue', 0.1) }],
  ])('%j comes back as %j', (given, decoded) => {
    expect(order.decode(order.encode(given))).toEqual(decoded);
  });

  test.each([
    [
      { lines: [{ skew: 'a' }] },
      '"lines.0.skew" is not a field of shop.v1.Order.Line. Use one of these: sku, count, price, weights.',
    ],
    [{ bySku: { a: { count: -1 } } }, '"bySku.a.count" must be a whole number from 0 to 4294967295, not -1.'],
    [{ id: '9223372036854775808' }, '"id" must be a whole number'],
    [{ id: 1.5 }, '"id" must be a whole number'],
    [{ paid: 'yes' }, '"paid" must be true or false, not "yes".'],
    [{ state: 'SHUT' }, '"state" must be one of STATE_UNSPECIFIED, OPEN, NEW, LOST, not "SHUT".'],
    [{ card: 'a', cash: {} }, 'the oneof payment holds one field'],
    [{ token: 'not base64!' }, '"token" must be bytes in base64'],
    [{ ratio: 1e39 }, 'fits a float'],
    [{ createdAt: 'today' }, '"createdAt" must be a time'],
    [{ extra: { '@type': 'x/No' } }, '"extra.@type" must be a message type'],
    [[], 'The message must be an object'],
  ])('%j is a mistake', (given, words) => {
    for (const use of [order.encode, order.checkTemplate]) {
      expect(() => use(given)).toThrow(Mistake);
      expect(() => use(given)).toThrow(words);
    }
  });

  test('proto2 has groups, extensions and required fields', () => {
    const message = { id: 1, part: [{ spare: false }], '[legacy.serial]': '5' };
    expect(hex(item.encode(message))).toBe('08014b08004ca00605');
    expect(item.decode(item.encode(message))).toEqual(message);
    expect(() => item.encode({})).toThrow('"id" is required');
  });

  test('a placeholder fits any field of a template, but not a misspelled one', () => {
    const slot = '{{$request.body}}';
    order.checkTemplate({ id: slot, lines: slot, state: slot, parent: { createdAt: slot }, deltas: [slot] });
    expect(() => order.checkTemplate({ idd: slot })).toThrow('is not a field');
    expect(() => order.encode({ id: slot })).toThrow(Mistake);
  });

  test('a part to match must be spelled as decoding spells it', () => {
    order.checkPart({ userId: 'a', labels: { any_name: 1 }, bySku: { a_b: { sku: 'a' } } });
    expect(() => order.checkPart({ user_id: 'a' })).toThrow('"user_id" is spelled "userId"');
    expect(() => order.checkPart({ lines: [{ price: { currency_code: '' } }] })).toThrow(
      '"lines.0.price.currency_code" is spelled "currencyCode"',
    );
  });

  test('defaults are written on request', () => {
    expect(order.decode(new Uint8Array())).toEqual({});
    expect(order.decode(new Uint8Array(), { withDefaults: true })).toMatchObject({ id: '0', lines: [] });
  });

  test('an Any of an unknown type keeps its type, and spares the rest', () => {
    const bytes = Buffer.from('08017a0a0a04782f4e6f12020801', 'hex');
    expect(order.decode(bytes)).toEqual({ id: '1', extra: { '@type': 'x/No' } });
  });

  test('nesting is limited, even through Any', () => {
    const sized = (bytes) => Buffer.concat([Buffer.of((bytes.length & 127) | 128, bytes.length >> 7), bytes]);
    let bytes = Buffer.of();
    for (let depth = 0; depth < 200; depth++)
      bytes = Buffer.concat([
        Buffer.of(0x7a),
        sized(Buffer.concat([Buffer.from('\x0a\x0e/shop.v1.Order\x12'), sized(bytes)])),
      ]);
    expect(() => order.decode(bytes)).toThrow('more than 100 levels');
    expect(() => order.encode(many(5000, () => 0).reduce((parent) => ({ parent }), {}))).toThrow(
      'more than 100 levels',
    );
  });

  test('any bytes give JSON or a mistake', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        try {
          order.decode(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(Mistake);
        }
      }),
      SEEDED,
    );
  });

  test('a sample fits its type, and ends where the type leads back to itself', () => {
    const { registry } = readDefinitions(filesOf(PROTO_FILES));
    const sample = sampleOf(registry.getMessage('shop.v1.Order'));
    expect(sample).toMatchObject({
      id: '1',
      userId: 'user_1',
      state: 'OPEN',
      lines: [{ price: { currencyCode: 'USD' } }],
    });
    expect(sample).not.toHaveProperty('parent');
    expect(order.decode(order.encode(sample))).toEqual(sample);
    item.encode(sampleOf(registry.getMessage('legacy.Item')));
  });
});

describe.each(['v1', 'v1alpha'])('reflection %s', (version) => {
  const { input, output } = shop.reflectionMethods.get(
    `/grpc.reflection.${version}.ServerReflection/ServerReflectionInfo`,
  );
  const ask = (request) => output.decode(shop.reflect(input.encode(request)));

  test('lists the services, and repeats the request', () => {
    const answer = ask({ host: 'h', listServices: '' });
    expect(answer).toMatchObject({ validHost: 'h', originalRequest: { host: 'h', listServices: '' } });
    expect(answer.listServicesResponse.service).toContainEqual({ name: 'shop.v1.Orders' });
  });

  test.each([
    [{ fileContainingSymbol: 'shop.v1.Orders.Get' }, 'shop/v1/orders.proto'],
    [{ fileContainingSymbol: 'shop.v1.Order.Line.sku' }, 'shop/v1/orders.proto'],
    [
      { fileContainingSymbol: `grpc.reflection.${version}.ServerReflection` },
      `grpc/reflection/${version}/reflection.proto`,
    ],
    [{ fileByFilename: 'money.proto' }, 'shop/money.proto'],
    [{ fileByFilename: 'google/rpc/status.proto' }, 'google/rpc/status.proto'],
    [
      { fileContainingExtension: { containingType: 'legacy.Item', extensionNumber: 100 } },
      'shop/legacy.proto',
    ],
  ])('%j gives the file with all that it needs', (request, name) => {
    const files = ask(request).fileDescriptorResponse.fileDescriptorProto.map((encoded) =>
      fromBinary(FileDescriptorProtoSchema, Buffer.from(encoded, 'base64')),
    );
    expect(
      createFileRegistry(files[0], (path) => files.find((file) => file.name === path)).getFile(name),
    ).toBeDefined();
    expect(files[0].name).toBe(name);
  });

  test('gives the numbers of extensions, and errors', () => {
    expect(
      ask({ allExtensionNumbersOfType: 'legacy.Item' }).allExtensionNumbersResponse.extensionNumber.sort(),
    ).toEqual([100, 101]);
    expect(ask({ fileContainingSymbol: 'No' }).errorResponse).toEqual({
      errorCode: 5,
      errorMessage: 'There is no symbol "No".',
    });
    expect(ask({}).errorResponse.errorCode).toBe(3);
    expect(output.decode(shop.reflect(Uint8Array.of(255))).errorResponse.errorCode).toBe(3);
  });
});
