import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, createServer, request } from 'node:http';
import { dirname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { useScratch } from '../lifecycle/fixtures';
import { send, signUp } from '../support/api';
import { runCommand } from '../support/command';
import { freePort } from '../support/ports';
import { useStack } from '../support/use-stack';

const scratch = useScratch();
const stack = useStack();
const onLinux = process.platform === 'linux' ? test : test.skip;

/** Signs in as the dashboard's page does, and gives next-auth's reply. */
async function signIn(url, { email, password }, headers = {}, localAddress?) {
  const csrf = await send('GET', `${url}/api/auth/csrf`, undefined, headers);
  const cookie = csrf.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  const options = {
    method: 'POST',
    localAddress,
    headers: { origin: url, cookie, 'content-type': 'application/json', ...headers },
  };
  const body = JSON.stringify({ ...csrf.body, email, password, json: 'true' });
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(`${url}/api/auth/callback/credentials`, options, resolve).on('error', reject).end(body);
  });
  const { url: next } = (await json(response)) as { url: string };
  return {
    error: new URL(next).searchParams.get('error'),
    session: response.headers['set-cookie']?.find((line) => line.includes('.session=')),
  };
}

test("the API's own paths stay its own", async () => {
  expect((await send('GET', `${stack.apiUrl}/api/v1/nothing`)).body.error.code).toBe('NOT_FOUND');
  expect(await send('GET', `${stack.apiUrl}/nothing`)).toMatchObject({
    status: 404,
    text: expect.stringContaining('<html'),
  });
});

onLinux("the login throttle counts by the browser's address, which the browser cannot claim", async () => {
  const owner = await signUp(stack);
  const guess = (at) =>
    signIn(
      stack.apiUrl,
      { ...owner, password: 'a guess' },
      { 'x-understudy-client-address': `127.0.1.${at}` },
      '127.0.0.2',
    );
  for (let at = 0; at < 10; at++) expect((await guess(at)).error).toMatch(/password is wrong/);
  expect((await guess(10)).error).toMatch(/The limit is 10/);
  expect((await signIn(stack.apiUrl, owner)).session).toBeDefined();
});

onLinux('the outbound guard refuses the inner port', async () => {
  const port = /UNDERSTUDY_WEB_PORT=(\d+)/.exec(readFileSync(`/proc/${stack.pids.web}/environ`, 'utf8'))![1];
  const collection = await (await signUp(stack)).createCollection({ targetUrl: `http://localhost:${port}` });
  expect((await collection.call('GET', '/sign-in')).body.error.message).toMatch(/never allowed/);
});

test('scaled out behind a proxy, the web role needs no database and the cookie is secure', async () => {
  const webPort = await freePort();
  const publicUrl = 'https://understudy.example.test';
  const api = await stack.startRole('api', {
    env: { UNDERSTUDY_WEB_URL: `http://127.0.0.1:${webPort}`, UNDERSTUDY_PUBLIC_URL: publicUrl },
  });
  expect((await send('GET', `${api.url}/sign-in`)).body.error.code).toBe('UNAVAILABLE');

  const env = {
    UNDERSTUDY_SECRET: stack.secret,
    UNDERSTUDY_WEB_PORT: String(webPort),
    UNDERSTUDY_API_URL: api.url,
  };
  const web = runCommand(['start', 'web'], { env });
  try {
    await web.until(() => web.output().includes('The web is ready'));
    const owner = await signUp(stack);
    const { session } = await signIn(api.url, owner, { origin: publicUrl });
    expect(session).toMatch(/; Secure/);
    const headers = { cookie: session!.split(';')[0], origin: publicUrl };
    expect((await send('PATCH', `${api.url}/api/v1/me`, {}, headers)).status).toBe(200);
    expect((await signIn(api.url, owner)).session).not.toMatch(/; Secure/);
  } finally {
    expect(await web.stop()).toBe(0);
  }
});

test('the dashboard gets the path as it was sent, and no hop-by-hop header passes either way', async () => {
  const port = await freePort();
  const dashboard = createServer(async (received, response) => {
    const { url, headers } = received;
    response.setHeader('upgrade', 'h2c').end(JSON.stringify({ url, headers, body: await json(received) }));
  });
  await once(dashboard.listen(port, '127.0.0.1'), 'listening');
  try {
    const api = await stack.startRole('api', { env: { UNDERSTUDY_WEB_URL: `http://127.0.0.1:${port}` } });
    const path = '//a//b/http://c?d=//e';
    const headers = { origin: api.url, te: 'trailers', expect: '100-continue', 'content-length': 7 };
    const [response] = await once(
      request(api.url, { method: 'POST', path, headers }).end('{"a":1}'),
      'response',
    );
    expect(response.headers.upgrade).toBeUndefined();
    expect(await json(response)).toEqual({
      url: path,
      body: { a: 1 },
      headers: {
        origin: api.url,
        host: `127.0.0.1:${port}`,
        connection: 'close',
        'content-length': '7',
        'x-forwarded-host': new URL(api.url).host,
        'x-forwarded-proto': 'http',
        'x-understudy-client-address': '127.0.0.1',
      },
    });
  } finally {
    dashboard.close();
  }
});

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map(({ parentPath, name }) => join(parentPath, name));

test('the package holds the build, which names no path of this machine', () => {
  // In a copy of the names alone, as npm would read all of node_modules and compress every file.
  const cwd = scratch.folder();
  for (const name of ['package.json', '.gitignore']) cpSync(name, join(cwd, name));
  for (const file of filesIn('dist')) {
    mkdirSync(join(cwd, dirname(file)), { recursive: true });
    writeFileSync(join(cwd, file), '');
  }
  const pack = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const packed = JSON.parse(pack)[0].files.map(({ path }) => path);
  const built = filesIn('dist/dashboard');
  expect(packed).toEqual(expect.arrayContaining([...built, 'dist/web.js', 'dist/dashboard/.next/BUILD_ID']));
  expect(built.filter((file) => readFileSync(file, 'utf8').includes(`${process.cwd()}/apps/web`))).toEqual(
    [],
  );
});
