import { generateKeyPairSync, sign } from 'node:crypto';
import { send, signUp, succeeded } from '../support/api';
import { expectAccessible, screenshot, useDashboard } from '../support/browser';
import { closeUpstreams, startUpstream } from '../support/upstream';

const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const env = {
  UNDERSTUDY_SIGNUP: 'invite',
  UNDERSTUDY_OIDC_ISSUER: '',
  UNDERSTUDY_OIDC_CLIENT_ID: 'understudy',
  UNDERSTUDY_OIDC_CLIENT_SECRET: 'the client secret',
  UNDERSTUDY_OIDC_NAME: 'Company ID',
};
/** What the provider says of whoever comes next, in its user info and in its ID token. */
let claims: object, idClaims: object;
let owner;

/** An OpenID provider that asks nothing. The code that it hands out is the nonce. */
function provide(response, { url, body }) {
  const iss = env.UNDERSTUDY_OIDC_ISSUER;
  const { pathname, searchParams } = new URL(url, iss);
  if (pathname === '/authorize') {
    const back = new URLSearchParams({ code: searchParams.get('nonce')!, state: searchParams.get('state')! });
    return response.writeHead(302, { location: `${searchParams.get('redirect_uri')}?${back}` }).end();
  }
  const iat = Math.floor(Date.now() / 1000);
  const nonce = new URLSearchParams(body.toString()).get('code');
  const signed = [
    { alg: 'RS256' },
    { iss, sub: '1', aud: 'understudy', iat, exp: iat + 600, nonce, ...idClaims },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  const signature = sign('sha256', Buffer.from(signed), privateKey).toString('base64url');
  const documents = {
    '/.well-known/openid-configuration': {
      issuer: iss,
      authorization_endpoint: `${iss}/authorize`,
      token_endpoint: `${iss}/token`,
      userinfo_endpoint: `${iss}/userinfo`,
      jwks_uri: `${iss}/keys`,
    },
    '/keys': { keys: [publicKey.export({ format: 'jwk' })] },
    '/token': { access_token: 'access', token_type: 'Bearer', id_token: `${signed}.${signature}` },
    '/userinfo': { sub: '1', ...claims },
  };
  return response.setHeader('content-type', 'application/json').end(JSON.stringify(documents[pathname]));
}

beforeAll(async () => {
  env.UNDERSTUDY_OIDC_ISSUER = (await startUpstream(provide)).url;
});
afterAll(closeUpstreams);
const { stack, open, tolerate } = useDashboard({ env });
beforeAll(async () => {
  owner = await signUp(stack, { orgName: 'Checkout team' });
});

async function continueAs(given, path = '/sign-in', inIdToken = {}) {
  [claims, idClaims] = [given, inIdToken];
  const page = await open(path);
  await page.getByRole('button', { name: 'Continue with Company ID' }).click();
  return page;
}

const sessionsOf = async (page) =>
  (await page.context().cookies()).filter(({ name }) => name.endsWith('.session'));

test("a provider's first entry into an unverified account needs its password, and later ones do not", async () => {
  tolerate(/status of 400/);
  const verified = { email: owner.email.toUpperCase(), email_verified: true };
  const first = await continueAs(verified, '/sign-in?next=/account');
  await first.getByText('Your address has an account with a password').waitFor();
  await first.getByLabel('Password', { exact: true }).fill('a guess');
  await first.keyboard.press('Enter');
  await first.getByText(`This is not the password of ${owner.email}`).waitFor();
  expect(await sessionsOf(first)).toEqual([]);
  await expectAccessible(first);
  await screenshot(first, 'verify-email');
  await first.getByLabel('Password', { exact: true }).fill(owner.password);
  await first.keyboard.press('Enter');
  await first.waitForURL('/account');
  await first.getByText('Verified', { exact: true }).waitFor();

  await (await continueAs(verified)).waitForURL(`/o/${owner.org.slug}`);
});

test('Microsoft Entra ID says in its ID token that an address is verified', async () => {
  const page = await continueAs({ email: owner.email }, '/sign-in', { email: owner.email, xms_edov: true });
  await page.waitForURL(`/o/${owner.org.slug}`);
});

test.each([false, 'false', undefined])('an address whose verification is %j does not', async (flag) => {
  const page = await continueAs({ email: owner.email, email_verified: flag });
  await page.getByText('has not verified your email address').waitFor();
  expect(await sessionsOf(page)).toEqual([]);
});

test('with sign-up closed, a stranger needs an invitation', async () => {
  const stranger = { email: 'stranger@example.test', email_verified: true, name: 'Contractor' };
  const refused = await continueAs(stranger);
  await refused.getByText('needs an invitation').waitFor();
  await screenshot(refused, 'single-sign-on');

  const { token } = succeeded(await owner.post(`${owner.orgPath}/invitations`, { email: stranger.email }));
  const page = await continueAs(stranger, `/invite/${token}`);
  await page.getByRole('button', { name: 'Accept invitation' }).click();
  await page.waitForURL(`/o/${owner.org.slug}`);
  expect((await owner.get(`${owner.orgPath}/members`)).body.items).toContainEqual(
    expect.objectContaining({ name: 'Contractor' }),
  );
});

test('only the web role may vouch for an address', async () => {
  for (const headers of [
    {},
    { 'x-understudy-web-key': 'a guess' },
    { authorization: `Bearer ${owner.token}` },
  ]) {
    const reply = await send(
      'POST',
      `${stack.apiUrl}/api/internal/verified-login`,
      { email: owner.email },
      headers,
    );
    expect(reply.status).toBe(401);
  }
});

test('with sign-up open, a newcomer gets an organization', async () => {
  await stack.restart({ env: { UNDERSTUDY_SIGNUP: 'open' } });
  const page = await continueAs({ email: 'founder@example.test', email_verified: true });
  await page.getByText('Stand in for your first API').waitFor();
});
