import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WebSocketServer } from 'ws';
import { rule, useGateway } from '../gateway/set-up';
import { understudy } from '../support/command';
import { startGrpcEcho } from '../support/grpc-echo';
import { describeWith, describeWithPython } from '../support/programs';
import { startUpstream } from '../support/upstream';

const { stack, owner, collectionWith } = useGateway();
let echo;
beforeAll(async () => {
  echo = await startGrpcEcho();
});
afterAll(() => echo.close());

const mapped = (host: string, url: string) => rule('map-remote', { targetUrl: url }, { host });
const GRPC = { plainGrpc: 'grpc.test:50051', secureGrpc: 'grpc.test' };
/** Each would lead a client past the gateway, if it were kept. */
const OWN_GRPC_VARIABLES = { grpc_proxy: 'none', no_grpc_proxy: 'grpc.test' };

/** The default rule is off, so that no made-up host is ever looked up. */
async function run(rules: object[], program: string[], env = {}) {
  const collection = await collectionWith(rules, { settings: { tlsPassthrough: ['blocked.test'] } });
  await collection.updateRule((await collection.defaultRule()).id, { enabled: false });
  const { code, output } = await understudy(['run', '-c', collection.subdomain, '--', ...program], {
    UNDERSTUDY_URL: stack.apiUrl,
    UNDERSTUDY_TOKEN: owner().token,
    ...env,
  });
  if (code !== 0) throw new Error(output);
  return { output, key: new URL(collection.proxyUrl).password };
}

test("Node's http2, WebSockets and gRPC are intercepted, and a socket that is not is named", async () => {
  const upstream = await startUpstream();
  new WebSocketServer({ server: upstream.server }).on('connection', (socket) =>
    socket.on('message', (text) => socket.send(`echo ${text}`)),
  );
  // Most gateways have a name, which gRPC's client looks up before it asks for a tunnel.
  const byName = 'UNDERSTUDY_PROXY_URL=$(echo "$https_proxy" | sed s/127.0.0.1/localhost/) exec "$0" "$@"';
  const node = ['sh', '-c', byName, process.execPath];
  const { output } = await run(
    [
      rule('mock', { body: 'mocked' }, { host: 'api.test' }),
      rule('block', {}, { host: 'blocked.test' }),
      mapped('chat.test', upstream.url),
      mapped('grpc.test', echo.url),
    ],
    [...node, 'test/cli/clients/node.mjs', JSON.stringify({ ...GRPC, rawPort: upstream.port })],
    OWN_GRPC_VARIABLES,
  );
  expect(JSON.parse(/^\{.*/m.exec(output)![0])).toEqual({
    h2c: 'mocked',
    h2: 'mocked',
    promisified: 'mocked',
    ownConnection: 'mocked',
    wrongName: 'ERR_TLS_CERT_ALTNAME_INVALID',
    refused: 'Understudy refused a tunnel to blocked.test:443: BLOCKED',
    ws: 'echo hi',
    wss: 'echo hi',
    globalWs: 'echo hi',
    globalWss: 'echo hi',
    grpc: 'echo hi',
    grpcTls: 'echo hi',
    ownSocket: 'from upstream',
  });
  expect(output.match(/does not see the calls to \S+/g)).toEqual([
    `does not see the calls to 127.0.0.1:${upstream.port}:`,
  ]);
});

describeWithPython('grpc', "Python's gRPC", (python) => {
  test('is intercepted with and without TLS', async () => {
    const script = `import grpc
for channel in grpc.insecure_channel('${GRPC.plainGrpc}'), grpc.secure_channel('${GRPC.secureGrpc}', grpc.ssl_channel_credentials()):
    print(channel.unary_unary('/test.Echo/Say')(b'hi', timeout=30).decode())`;
    const { output } = await run([mapped('grpc.test', echo.url)], [python, '-c', script], OWN_GRPC_VARIABLES);
    expect(output).toMatch(/^echo hi\necho hi\n\nUnderstudy saw 2 calls/);
  });
});

describeWith('javac', 'Java', () => {
  test('is intercepted, to localhost too, with its own options kept and the key unprinted', async () => {
    const upstream = await startUpstream();
    const folder = mkdtempSync(join(tmpdir(), `understudy "it's" `));
    const java = ['java', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', 'test/cli/clients/Calls.java'];
    const { output, key } = await run(
      [rule('mock', { body: 'mocked' })],
      [...java, 'http://api.test/a', 'https://api.test/a', upstream.url],
      {
        TMPDIR: folder,
        JAVA_TOOL_OPTIONS: '-Down=kept -Djavax.net.ssl.trustStorePassword=other',
        _JAVA_OPTIONS: '-Dhttp.nonProxyHosts=other.test',
      },
    ).finally(() => rmSync(folder, { recursive: true }));
    expect(output.match(/^(own|HTTP).*/gim)).toEqual([
      'own kept',
      ...['HTTP_1_1', 'HTTP_2', 'HTTP_1_1'].flatMap((version) => [
        'HttpURLConnection mocked',
        `${version} mocked`,
      ]),
    ]);
    expect(output).not.toContain(key);
  });
});
