import { succeeded } from '../support/api';
import { startUpstream } from '../support/upstream';
import { rawRequest } from '../support/wire';
import { proxyAuthorization, rule, useGateway } from './set-up';

const { stack, owner, collectionWith, proxyTo } = useGateway();
const settings = { rewriteRedirects: true, rewriteCookies: true };
const cookie = 'id=1; Domain=example.test; Path=/base/a; Secure';

/** It answers with the headers that `answered` asks for. */
const obliging = () =>
  startUpstream((response, { headers }) =>
    response.writeHead(200, JSON.parse(String(headers['x-answer']))).end(),
  );

async function answered(url: string, wanted: object, { headers = {}, ...options } = {}) {
  return (await rawRequest(url, { ...options, headers: { ...headers, 'x-answer': JSON.stringify(wanted) } }))
    .headers;
}

test('each URL of a Link is rewritten, and nothing else in it', async () => {
  const upstream = await obliging();
  const { url } = await proxyTo({ url: `${upstream.url}/base` }, settings);
  const linksUnder = (base: string) =>
    `<${base}/p?ids=1,2;x>; rel="next"; title="a, \\"b\\"; </base/c>",<${base}/users{?since}>;rel=first, ` +
    `<${base}/p?{q}>, <https://other.example.test/base/p>; rel=help`;
  for (const base of [`${upstream.url}/base`, '/base'])
    expect((await answered(`${url}/p`, { link: linksUnder(base) })).link).toBe(linksUnder(url));
});

test("cookies are rewritten on request, for the caller's scheme, and never for the forward proxy", async () => {
  const upstream = await obliging();
  const collection = await proxyTo({ url: `${upstream.url}/base` });
  const cookies = async (options = {}, url = `${collection.url}/a`) =>
    (await answered(url, { 'set-cookie': [cookie, 'understudy.session=x'] }, options))['set-cookie'];
  expect(await cookies()).toEqual([cookie]);
  await collection.update({ settings });
  expect(await cookies()).toEqual([`id=1; Path=${collection.prefix}/a`]);
  const headers = { 'x-understudy-proto': 'https', 'x-understudy-collection': collection.subdomain };
  expect(await cookies({ headers }, stack.gatewayUrl)).toEqual(['id=1; Path=/a; Secure']);

  const login = {
    'proxy-authorization': proxyAuthorization(succeeded(await owner().get(collection.path)).proxyUrl),
  };
  expect(await cookies({ path: `${upstream.url}/base/a`, headers: login }, stack.gatewayUrl)).toEqual([
    cookie,
  ]);
});

test('under map-remote, what was taken off the path is put back', async () => {
  const upstream = await obliging();
  const targetUrl = `${upstream.url}/base`;
  const { url, prefix } = await collectionWith(
    [
      rule('map-remote', { targetUrl, preservePath: false }, { path: '/fixed' }),
      rule('map-remote', { targetUrl, stripPrefix: '/v1' }, { path: '/v1*' }),
    ],
    { settings },
  );
  for (const path of ['/v1/x/y?z', '/v1']) {
    expect(
      await answered(url + path, { location: '/base/a', link: '</base?p=2>', 'set-cookie': cookie }),
    ).toMatchObject({
      location: `${url}/v1/a`,
      link: `<${url}/v1?p=2>`,
      'set-cookie': [`id=1; Path=${prefix}/v1/a`],
    });
  }
  expect(await answered(`${url}/fixed`, { location: '/base/a', link: '</base?p=2>' })).toMatchObject({
    location: `${targetUrl}/a`,
    link: `<${url}/fixed?p=2>`,
  });
});
