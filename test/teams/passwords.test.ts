import {
  dump,
  expectInvalid,
  expectRefusal,
  invite,
  makeToken,
  race,
  sql,
  uniqueEmail,
} from '../api/fixtures';
import { apiClient, signUp } from '../support/api';
import { understudy } from '../support/command';
import { MailServer } from '../support/smtp';
import { useEmbeddedStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { connect } from '../support/wire';
import { withClient } from '../support/database';

const PUBLIC_URL = 'https://understudy.example.test';
const password = 'a new password';
const smtp = new MailServer();
beforeAll(() => smtp.start());
afterAll(() => smtp.stop());
const stack = useEmbeddedStack(() => ({
  env: { UNDERSTUDY_PUBLIC_URL: PUBLIC_URL, UNDERSTUDY_SMTP_URL: smtp.url },
}));
const anonymous = apiClient(stack);

const logIn = ({ email }, given) => anonymous.post('/login', { email, password: given });
const confirm = (token) => anonymous.post('/password-resets/confirm', { token, password });

/** The token in the `nth` mail to this address that links to this page. */
function mailedToken(email, page, nth = 1) {
  const link = new RegExp(`^${PUBLIC_URL}/${page}/(.+)$`, 'm');
  const tokens = () =>
    smtp.received.filter(({ to }) => to.includes(email)).flatMap(({ text }) => link.exec(text)?.[1] ?? []);
  return eventually(() => tokens()[nth - 1]);
}

async function askReset({ email }, nth = 1) {
  expect((await anonymous.post('/password-resets', { email })).status).toBe(204);
  return mailedToken(email, 'reset', nth);
}

test('a name is set and cleared', async () => {
  const account = await signUp(stack);
  expect((await account.patch('/me', { name: ' Tester ' })).body).toEqual({
    ...account.user,
    name: 'Tester',
  });
  expect((await account.patch('/me', {})).body.name).toBe('Tester');
  expect((await account.patch('/me', { name: null })).body.name).toBeNull();
  expectInvalid(await account.patch('/me', { email: uniqueEmail() }), 'email');
});

test('a change needs the current password, and ends other logins and reset links, not API tokens', async () => {
  const account = await signUp(stack);
  const other = apiClient(stack, (await logIn(account, account.password)).body.token);
  const [link, token] = [await askReset(account), await makeToken(stack, account, account.orgPath)];
  const change = (currentPassword, newPassword) =>
    account.post('/me/password', { currentPassword, newPassword });
  expectInvalid(await change('wrong', password), 'currentPassword');
  expectInvalid(await change(account.password, 'short'), 'newPassword');
  expect((await change(account.password, password)).status).toBe(204);

  const replies = [
    await account.get('/me'),
    await token.get('/me'),
    await other.get('/me'),
    await confirm(link),
  ];
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 401, 404]);
  expect([(await logIn(account, account.password)).status, (await logIn(account, password)).status]).toEqual([
    401, 200,
  ]);
});

test('a mailed link works once, ends every login, and lifts the lock that guessing brought', async () => {
  const account = await signUp(stack);
  const guess = () => account.post('/me/password', { currentPassword: 'wrong', newPassword: password });
  expect(await race(11, guess)).toEqual([...Array(10).fill(400), 429]);
  const [first, second] = [await askReset(account), await askReset(account, 2)];
  expect(await dump(stack)).not.toContain(first);
  expectInvalid(
    await anonymous.post('/password-resets/confirm', { token: first, password: 'short' }),
    'password',
  );

  expect(await race(2, () => confirm(first))).toEqual([204, 404]);
  expectRefusal(await confirm(second), 404, 'NOT_FOUND');
  expectRefusal(await account.get('/me'), 401, 'UNAUTHENTICATED');
  expect((await logIn(account, password)).status).toBe(200);
});

test('a link expires', async () => {
  const link = await askReset(await signUp(stack));
  await sql(stack, `UPDATE password_reset SET "expiresAt" = "expiresAt" - interval '1 hour 1 s'`);
  expectRefusal(await confirm(link), 404, 'NOT_FOUND', /hour/);
});

test('an address with no account gets the same answers, and no mail', async () => {
  const [unknown, known] = [uniqueEmail(), (await signUp(stack)).email];
  for (const email of [unknown, known]) {
    expect(await race(6, () => anonymous.post('/password-resets', { email }))).toEqual([
      ...Array(5).fill(204),
      429,
    ]);
  }
  await mailedToken(known, 'reset', 5);
  expect(smtp.asked).not.toContain(unknown);
});

describe('an address', () => {
  const verify = (token, given) => anonymous.post('/email-verifications/confirm', { token, password: given });
  const isVerified = async (account) => (await account.get('/me')).body.user.emailVerified;

  test("is verified by the link that sign-up mails, together with the account's password", async () => {
    const account = await signUp(stack);
    const link = await mailedToken(account.email, 'verify-email');
    expect(await dump(stack)).not.toContain(link);
    expectInvalid(await verify(link, 'not known to whoever got the mail'), 'password');
    expect(await isVerified(account)).toBe(false);

    expect((await verify(link, account.password)).body).toEqual({ ...account.user, emailVerified: true });
    expect(await isVerified(account)).toBe(true);
    expectRefusal(await verify(link, account.password), 404, 'NOT_FOUND');
    expectRefusal(await account.post('/me/email-verifications'), 409, 'CONFLICT', /verified already/);

    const token = await makeToken(stack, account, account.orgPath);
    await confirm(await askReset(account));
    expect((await token.get('/me')).status).toBe(200);
  });

  test('is not verified by an invitation; its link expires, and another can be asked for five times', async () => {
    const { email, token: inviteToken } = await invite(await signUp(stack));
    const { body } = await anonymous.post('/signup', { email, password, inviteToken });
    expect(body.user.emailVerified).toBe(false);
    const first = await mailedToken(email, 'verify-email');
    await sql(stack, `UPDATE email_verification SET "expiresAt" = "expiresAt" - interval '1 day 1 s'`);
    expectRefusal(await verify(first, password), 404, 'NOT_FOUND', /day/);
    const ask = () => apiClient(stack, body.token).post('/me/email-verifications');
    expect(await race(6, ask)).toEqual([...Array(5).fill(204), 429]);
    expect((await verify(await mailedToken(email, 'verify-email', 2), password)).status).toBe(200);
  });

  test('that a stranger signed up with is taken back by a reset, which leaves the stranger nothing', async () => {
    const stranger = await signUp(stack);
    const [token, invitation] = [await makeToken(stack, stranger, stranger.orgPath), await invite(stranger)];
    // Admitted before the reset, with a body that comes after it.
    const [late, body] = [await connect(stack.port), '{"name":"Late"}'];
    const head = [
      `POST /api/v1${stranger.orgPath}/tokens HTTP/1.1`,
      'Host: x',
      `Authorization: Bearer ${stranger.token}`,
    ];
    late.write(
      [...head, 'Content-Type: application/json', `Content-Length: ${body.length}`, '', ''].join('\r\n'),
    );

    expect((await confirm(await askReset(stranger))).status).toBe(204);
    late.write(body);
    await late.until('\r\n\r\n').finally(() => late.socket.destroy());
    expect(late.text).toMatch(/^HTTP\/1.1 401/);
    const tries = [
      stranger.get('/me'),
      token.get('/me'),
      anonymous.post('/invitations/preview', { token: invitation.token }),
    ];
    expect((await Promise.all(tries)).map(({ status }) => status)).toEqual([401, 401, 404]);
    expect((await logIn(stranger, password)).body.user.emailVerified).toBe(true);
  });

  test('is verified on the word of the operator, one at a time or all at once', async () => {
    const [named, other] = [await signUp(stack), await signUp(stack)];
    const run = (...args) => understudy(['verify-email', ...args], { UNDERSTUDY_DATA_DIR: stack.dataDir });
    expect(await run(named.email.toUpperCase())).toEqual({
      code: 0,
      output: `${named.email} is verified.\n`,
    });
    expect(await run()).toEqual({ code: 1, output: 'Give one address, or --all.\n' });
    expect([await isVerified(named), await isVerified(other)]).toEqual([true, false]);
    expect((await run('--all')).output).toContain(other.email);
    expect(await isVerified(other)).toBe(true);
  });
});

describe('an invitation', () => {
  test('is mailed with its link, and names stay text', async () => {
    const owner = await signUp(stack, { name: 'Owner', orgName: 'Café <b>\r\nBcc: other@example.test' });
    const { id, email, token, url, mailQueued } = await invite(owner);
    expect([url, mailQueued]).toEqual([`${PUBLIC_URL}/invite/${token}`, true]);
    expect(await smtp.mailTo(email)).toMatchObject({
      to: [email],
      subject: 'Join Café <b> Bcc: other@example.test on Understudy',
      text: expect.stringContaining(`\n${url}\n`),
    });
    const { body: resent } = await owner.post(`${owner.orgPath}/invitations/${id}/resend`);
    expect((await smtp.mailTo(email, 2)).text).toContain(resent.url);
  });

  test('stands when its mail cannot be queued', async () => {
    const owner = await signUp(stack);
    await sql(stack, 'ALTER SCHEMA bullmq RENAME TO away');
    const { token, mailQueued } = await invite(owner).finally(() =>
      sql(stack, 'ALTER SCHEMA away RENAME TO bullmq'),
    );
    expect(mailQueued).toBe(false);
    expect((await anonymous.post('/invitations/preview', { token })).status).toBe(200);
  });
});

describe('understudy reset-password', () => {
  const reset = (args, variables) => understudy(['reset-password', ...args], variables);

  test('finds the instance by its data folder or its database', async () => {
    const account = await signUp(stack);
    const token = await makeToken(stack, account, account.orgPath);
    const { output } = await reset([account.email.toUpperCase()], { UNDERSTUDY_DATA_DIR: stack.dataDir });
    expectRefusal(await account.get('/me'), 401, 'UNAUTHENTICATED');
    expect((await logIn(account, /is now (\S+)/.exec(output)[1])).status).toBe(200);

    expect((await token.get('/me')).status).toBe(200);

    const outside = { UNDERSTUDY_DATABASE_URL: stack.databaseUrl, UNDERSTUDY_SECRET: stack.secret };
    const printed = JSON.parse((await reset([account.email, '--json', '--end-tokens'], outside)).output);
    expect([(await logIn(printed, printed.password)).status, (await token.get('/me')).status]).toEqual([
      200, 401,
    ]);
  });

  test('`--end-tokens` also ends a token that is being made at that moment', async () => {
    const account = await signUp(stack);
    await withClient(stack.databaseUrl, async (client) => {
      await client.query('BEGIN');
      await client.query('SELECT FROM org WHERE id = $1 FOR UPDATE', [account.org.id]);
      const resetting = reset([account.email, '--end-tokens'], { UNDERSTUDY_DATA_DIR: stack.dataDir });
      await eventually(
        async () =>
          (await client.query('SELECT FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))'))
            .rowCount,
      );
      const made = [account.org.id, account.user.id];
      await client.query(
        `INSERT INTO api_token (id, "tokenHash", "orgId", "userId", name, "readOnly") VALUES ($1, $1, $1, $2, 'late', false)`,
        made,
      );
      await client.query('COMMIT');
      expect((await resetting).code).toBe(0);
    });
    expect((await sql(stack, 'SELECT FROM api_token WHERE "userId" = $1', [account.user.id])).length).toBe(0);
  });

  test('fails plainly on an unknown address, and where nothing runs', async () => {
    expect(await reset(['nobody@example.test'], { UNDERSTUDY_DATA_DIR: stack.dataDir })).toEqual({
      code: 1,
      output: 'No account has the address "nobody@example.test".\n',
    });
    expect(await reset(['nobody@example.test'], { UNDERSTUDY_DATA_DIR: `${stack.dataDir}/none` })).toEqual({
      code: 1,
      output: expect.stringMatching(/^No running Understudy was found in .*UNDERSTUDY_DATA_DIR.*\n$/),
    });
  });
});
