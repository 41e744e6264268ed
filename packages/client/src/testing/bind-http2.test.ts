import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect, constants, createSecureServer, createServer } from 'node:http2';
import { connect as connectTcp } from 'node:net';
import { buffer } from 'node:stream/consumers';
import tls from 'node:tls';
import { selfSigned } from '../../../../test/support/certificates';
import { bind } from './bind';

const closers: (() => unknown)[] = [];
afterEach(async () => {
  for (const close of closers.splice(0).reverse()) await close();
});

/** A bound port in front of a bare HTTP/2 server, which stands for the gateway. */
async function bound(path = '/c/pay--run') {
  const server = createServer({ maxHeaderListPairs: 1000 });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const authority = `127.0.0.1:${server.address().port}`;
  const binding = await bind({ url: `http://${authority}${path}`, headers: { 'x-understudy-key': 'key' } });
  closers.push(() => server.close(), binding.close);

  let session;
  async function open(headers = {}, options = {}) {
    session ??= connect(binding.url).on('error', () => undefined);
    const near = session.request({ ':method': 'POST', ...headers }, options).on('error', () => undefined);
    const [far, fields] = await once(server, 'stream');
    return { near, far: far.on('error', () => undefined), fields };
  }
  return { server, authority, binding, open };
}

const closed = (stream) => new Promise((resolve) => stream.resume().once('close', resolve));

test.each(['/c/pay--run', ''])(
  "the collection is named in place of the caller's words: '%s'",
  async (path) => {
    const { open, authority, binding } = await bound(path);
    const { fields } = await open({ ':path': '/a%2Fb', 'x-understudy-key': 'other' });
    expect(Object.fromEntries(Object.entries(fields))).toEqual({
      ':method': 'POST',
      ':scheme': 'http',
      ':path': '/a%2Fb',
      ':authority': path ? `127.0.0.1:${binding.port}` : authority,
      'x-understudy-key': 'key',
      ...(path && { 'x-understudy-collection': 'pay--run' }),
    });
  },
);

test('every byte of a header arrives, in large blocks and as the table turns over', async () => {
  const { open } = await bound();
  const bytes = Array.from({ length: 224 }, (_, at) => String.fromCharCode(32 + at)).filter(
    (c) => c !== '\x7f',
  );
  // Among letters with short codes, each byte is sent in Huffman's code.
  const coded = Object.fromEntries(bytes.map((byte, at) => [`x-${at}`, `eeeeeeee${byte}eeeeeeee`]));
  const known = { accept: 'a', 'accept-encoding': 'gzip, deflate', range: 'b', 'www-authenticate': 'c' };
  const few = Object.fromEntries(Object.entries(coded).slice(-70));
  for (const headers of [coded, few, few, known, known, { large: randomBytes(20_000).toString('hex') }, few])
    expect((await open(headers)).fields).toMatchObject(headers);
});

test('trailers pass both ways with nothing added, and a sender waits for a slow reader', async () => {
  const { near, far } = await (await bound()).open({}, { waitForTrailers: true });
  const body = randomBytes(1_000_000);
  near.on('wantTrailers', () => near.sendTrailers({ sent: '1' })).end(body);
  await once(far, 'readable');
  await new Promise((resolve) => near.session.ping(resolve));
  expect(near.writableLength).toBe(body.length);

  const trailers = Promise.all([once(far, 'trailers'), once(near, 'trailers')]);
  far.respond({}, { waitForTrailers: true });
  far.on('wantTrailers', () => far.sendTrailers({ answered: '2' })).pipe(far);
  expect((await buffer(near)).equals(body)).toBe(true);
  expect((await trailers).map(([, , raw]) => raw)).toEqual([
    ['sent', '1'],
    ['answered', '2'],
  ]);
});

test.each([
  ['near', 'far'],
  ['far', 'near'],
])('a reset at the %s end keeps its code', async (from, to) => {
  const ends = await (await bound()).open({}, { waitForTrailers: true });
  ends.far.respond({}, { waitForTrailers: true });
  await once(ends.near, 'response');
  ends[from].close(constants.NGHTTP2_ENHANCE_YOUR_CALM);
  await closed(ends[to]);
  expect(ends[to].rstCode).toBe(constants.NGHTTP2_ENHANCE_YOUR_CALM);
});

test('a stream whose connection is cut has not ended', async () => {
  const { open, server } = await bound();
  const [[socket], { near, far }] = await Promise.all([once(server, 'connection'), open()]);
  far.respond();
  far.write('half');
  await once(near, 'data');
  socket.destroy();
  await closed(near);
  expect(near.rstCode).not.toBe(constants.NGHTTP2_NO_ERROR);
});

test('an https gateway is asked for HTTP/2, under its own name', async () => {
  const { key, cert } = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
  const server = createSecureServer({ key, cert });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const authority = `127.0.0.1:${server.address().port}`;
  const binding = await bind({ url: `https://${authority}/c/pay`, headers: {} });
  const dial = tls.connect;
  const trusting = jest.spyOn(tls, 'connect').mockImplementation((options) => dial({ ...options, ca: cert }));
  closers.push(
    () => server.close(),
    binding.close,
    () => trusting.mockRestore(),
  );

  const session = connect(binding.url).on('error', () => undefined);
  const request = session.request();
  const [stream, fields] = await once(server, 'stream');
  expect(fields).toMatchObject({
    ':scheme': 'https',
    ':authority': authority,
    'x-understudy-collection': 'pay',
  });
  stream.end('answer');
  expect(String(await buffer(request))).toBe('answer');
});

test('a gateway that is not there is named', async () => {
  const { server, binding, authority } = await bound();
  await once(server.close(), 'close');
  const session = connect(binding.url).on('error', () => undefined);
  const [, , message] = await once(session, 'goaway');
  expect(String(message)).toContain(`The gateway at http://${authority} cannot be reached`);
});

describe('frames written by hand', () => {
  const START = `${Buffer.from('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n').toString('hex')} 000000 04 00 00000000`;
  const bytesOf = (hex) => Buffer.from(`${START}${hex}`.replaceAll(' ', ''), 'hex');

  test('may be padded, have a priority, be continued, and come a byte at a time', async () => {
    const { server, binding } = await bound();
    const socket = connectTcp({ ...binding, noDelay: true }).on('error', () => undefined);
    closers.push(() => socket.destroy());
    const arrived = once(server, 'stream');
    const frames = '00000a 01 29 00000001 02 0000000010 8286 0000' + '000004 09 04 00000001 84 010161';
    for (const byte of bytesOf(frames))
      await new Promise((resolve) => socket.write(Buffer.of(byte), () => setImmediate(resolve)));
    const [stream, fields] = await arrived;
    expect(fields).toMatchObject({
      ':method': 'GET',
      ':path': '/',
      ':authority': 'a',
      'x-understudy-key': 'key',
    });
    expect(stream.endAfterHeaders).toBe(true);
  });

  test.each([
    ['an unknown index', '000001 01 05 00000001 fe'],
    ['a string that is cut short', '000003 01 05 00000001 010561'],
    ['an interrupted block', '000001 01 01 00000001 82 000000 00 00 00000001'],
    ['too large a block', 'ffffff 01 05 00000001'],
  ])('end the connection with %s', async (_, frames) => {
    const socket = connectTcp((await bound()).binding).on('error', () => undefined);
    socket.write(bytesOf(frames));
    await closed(socket);
  });
});
