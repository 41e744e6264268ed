// Other clients and protocols than grpc-js, each as it comes.
import { once } from 'node:events';
import { constants } from 'node:http2';
import { createFileRegistry, fromBinary } from '@bufbuild/protobuf';
import { BinaryReader } from '@bufbuild/protobuf/wire';
import {
  EmptySchema,
  FileDescriptorProtoSchema,
  file_google_protobuf_timestamp,
} from '@bufbuild/protobuf/wkt';
import { createClient } from '@connectrpc/connect';
import {
  createConnectTransport,
  createGrpcTransport,
  createGrpcWebTransport,
} from '@connectrpc/connect-node';
import { runCommand } from '../support/command';
import { closeHttp2, http2To } from '../support/http2';
import { describeWith, describeWithPython } from '../support/programs';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';
import { LARGE_ID, grpcRule, pathOf, useGrpc } from './set-up';

const { stack, owner, shopWith, realShop } = useGrpc();
afterEach(closeHttp2);

const details = [{ '@type': 'type.googleapis.com/shop.v1.Note', text: 'why' }];
const RULES = [
  grpcRule(
    'GetOrder',
    { status: { code: 5, message: 'No café', details }, trailers: { 'x-reason': 'sold out' } },
    { json: { orderId: 404 } },
  ),
  grpcRule('GetOrder', { latency: 60_000 }, { json: { orderId: 504 } }),
  grpcRule('GetOrder', { message: { orderId: "{{$reqBody['orderId']}}" }, trailers: { 'x-a': '1' } }),
  grpcRule('ListOrders', {
    messages: [{ message: { item: 'a' } }, { message: { item: 'b' } }],
    status: { code: 'ABORTED' },
  }),
  grpcRule('Chat', { onMessage: [{ steps: [{ data: '{{$reqBody}}' }] }] }),
];

const framed = (bytes) => Buffer.concat([Buffer.from([0, 0, 0, 0, bytes.length]), Buffer.from(bytes)]);
const GRPC = { 'content-type': 'application/grpc', te: 'trailers' };

/** The service, learned by reflection alone. */
async function reflected(url: string) {
  const symbol = Buffer.from('shop.v1.Shop');
  const { bytes, trailers } = await http2To(url).send(
    '/grpc.reflection.v1.ServerReflection/ServerReflectionInfo',
    GRPC,
    framed([0x22, symbol.length, ...symbol]),
  );
  expect(trailers).toEqual({ 'grpc-status': '0' });
  // Read as a type with no fields, any message is a list of unknown ones.
  const field = (message, number) =>
    fromBinary(EmptySchema, message)
      .$unknown.filter(({ no }) => no === number)
      .map(({ data }) => new BinaryReader(data).bytes());
  const files = field(field(bytes.subarray(5), 4)[0], 1).map((file) =>
    fromBinary(FileDescriptorProtoSchema, file),
  );
  return createFileRegistry(
    files.find(({ name }) => name === 'shop.proto'),
    () => file_google_protobuf_timestamp,
  );
}

test.each([
  ['Connect', createConnectTransport, { httpVersion: '1.1' }],
  ['Connect in JSON over HTTP/2', createConnectTransport, { httpVersion: '2', useBinaryFormat: false }],
  ['gRPC-Web', createGrpcWebTransport, { httpVersion: '1.1' }],
  ['gRPC', createGrpcTransport, { httpVersion: '2' }],
])("Connect's client speaks %s to mocks, and through the proxy", async (_, createTransport, options) => {
  const shop = await shopWith(RULES);
  const front = await shopWith([], { targetUrl: shop.url });
  const registry = await reflected(shop.url);
  for (const { url } of [shop, front]) {
    const client = createClient(
      registry.getService('shop.v1.Shop'),
      createTransport({ baseUrl: url, idleConnectionTimeoutMs: 100, ...options }),
    );
    let trailers;
    const order = await client.getOrder(
      { orderId: BigInt(LARGE_ID) },
      { onTrailer: (given) => (trailers = given) },
    );
    expect([String(order.orderId), trailers.get('x-a')]).toEqual([LARGE_ID, '1']);
    const error = await client.getOrder({ orderId: 404n }).catch((thrown) => thrown);
    expect([
      error.code,
      error.rawMessage,
      error.metadata.get('x-reason'),
      error.findDetails(registry)[0].text,
    ]).toEqual([5, 'No café', 'sold out', 'why']);
    const items = [];
    const listing = (async () => {
      for await (const { item } of client.listOrders({})) items.push(item);
    })();
    expect([(await listing.catch((thrown) => thrown)).code, items]).toEqual([10, ['a', 'b']]);
  }
  expect((await front.latestEntry()).grpc).toMatchObject({
    responseMessages: [{ item: 'a' }, { item: 'b' }],
    status: { name: 'ABORTED' },
  });
  expect((await front.latestEntry()).grpcStatus).toBe(10);
  const recording = await owner().post(`${front.path}/traffic/to-rules`, { session: 'default' });
  expect([recording.status, recording.text]).toEqual([409, expect.stringMatching(/takes a grpc rule/)]);
  const lost = createClient(
    registry.getService('shop.v1.Shop'),
    createTransport({
      baseUrl: `${stack.gatewayUrl}/c/no-such-shop`,
      idleConnectionTimeoutMs: 100,
      ...options,
    }),
  );
  await expect(lost.getOrder({})).rejects.toMatchObject({
    code: 12,
    rawMessage: expect.stringMatching(/no collection/),
  });
});

test("gRPC-Web's text form is base64 both ways", async () => {
  const { url } = await shopWith(RULES);
  const headers = { 'content-type': 'application/grpc-web-text' };
  const { text } = await rawRequest(url + pathOf('GetOrder'), {
    method: 'POST',
    headers,
    body: framed([8, 7]).toString('base64'),
  });
  expect(
    text
      .split(/(?<==)(?!=)/)
      .map(atob)
      .join(''),
  ).toBe('\0\0\0\0\x02\x08\x07\x80\0\0\0\x18grpc-status: 0\r\nx-a: 1\r\n');
});

test('JSON that is no message of the method is refused, even by a rule that does not read it', async () => {
  const shop = await shopWith([grpcRule('GetOrder')]);
  const { status, body } = await shop.call('POST', pathOf('GetOrder'), { orderId: 'abc' });
  expect([status, body]).toEqual([
    400,
    { code: 'invalid_argument', message: expect.stringMatching(/"orderId" must be a whole number/) },
  ]);
});

test('a caller that keeps no time of its own is told when its deadline has passed', async () => {
  const { send, open } = http2To((await shopWith(RULES)).url);
  const hurried = { ...GRPC, 'grpc-timeout': '50m' };
  expect((await send(pathOf('GetOrder'), hurried, framed([8, 0xf8, 3]))).headers['grpc-status']).toBe('4');
  const chat = open(pathOf('Chat'), { ...hurried, ':method': 'POST' }).resume();
  expect(await new Promise((resolve) => chat.on('trailers', resolve))).toMatchObject({ 'grpc-status': '4' });
});

test('a call that is cancelled before its end has been read has no status', async () => {
  const shop = await shopWith([grpcRule('GetOrder', { message: { item: 'x'.repeat(200_000) } })]);
  const call = http2To(shop.url).open(pathOf('GetOrder'), { ...GRPC, ':method': 'POST' });
  await once(call.end(framed([])).pause(), 'response');
  call.close(constants.NGHTTP2_CANCEL);
  await eventually(async () =>
    expect(await shop.latestEntry()).toMatchObject({ errorCode: 'CALLER_LEFT', grpcStatus: null }),
  );
});

describeWith('curl', 'curl', () => {
  test('calls by prior knowledge, with the plain JSON that Connect takes', async () => {
    const shop = await shopWith(RULES);
    const front = await shopWith([], { targetUrl: shop.url });
    for (const { url } of [shop, front]) {
      const args = [
        '-q',
        '-sS',
        '--noproxy',
        '*',
        '--http2-prior-knowledge',
        '-w',
        ' %{http_version}',
        '--json',
        `{"order_id":${LARGE_ID}}`,
      ];
      const curl = runCommand([...args, url + pathOf('GetOrder')], { program: ['curl'] });
      await curl.exited;
      expect(curl.output()).toBe(`{"orderId":"${LARGE_ID}"} 2`);
    }
  });
});

describeWithPython('grpc', "Python's grpcio", (python) => {
  test('calls mocks, and a real server through the forward proxy', async () => {
    const [shop, real] = [await shopWith(RULES), await realShop()];
    const script = `
import grpc, sys
def show(channel):
    call = channel.unary_unary('${pathOf('GetOrder')}')
    print(call(bytes.fromhex('088180808080808010')).hex()[:18])
    try: call(bytes.fromhex('089403'))
    except grpc.RpcError as error: print(error.code().name, error.details(), dict(error.trailing_metadata())['x-reason'])
    print([note.hex() for note in channel.stream_stream('${pathOf('Chat')}')(iter([b'\\n\\x01a', b'\\n\\x01b']))])
show(grpc.insecure_channel(sys.argv[1], [('grpc.default_authority', sys.argv[2]), ('grpc.enable_http_proxy', 0)]))
show(grpc.insecure_channel(sys.argv[3], [('grpc.http_proxy', sys.argv[4])]))`;
    const front = await shopWith([]);
    const args = [
      `127.0.0.1:${stack.gatewayPort}`,
      `${shop.subdomain}.localhost`,
      new URL(real.targetUrl).host,
      front.proxyUrl,
    ];
    const run = runCommand(['-c', script, ...args], {
      program: [python],
      env: { no_proxy: '', NO_PROXY: '', no_grpc_proxy: '', PYTHONUTF8: '1' },
    });
    await run.exited;
    expect(run.output()).toBe(
      "088180808080808010\nNOT_FOUND No café sold out\n['0a0161', '0a0162']\n".repeat(2),
    );
    expect((await front.verify({ direction: 'out' })).count).toBe(3);
  });
});
