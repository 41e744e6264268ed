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
import { runCommand } from '../support/command';
import { MailServer } from '../support/smtp';
import { Stack } from '../support/stack';

const PUBLIC_URL = 'https://understudy.example.test';
const password = 'a new password';
const smtp = new MailServer();
const env = { UNDERSTUDY_PUBLIC_URL: PUBLIC_URL };
const stack = new Stack({ env });
const anonymous = apiClient(stack);

beforeAll(async () => {
  Object.assign(env, { UNDERSTUDY_SMTP_URL: (await smtp.start()).url });
  await stack.start();
});
afterAll(() => Promise.all([stack.stop(), smtp.stop()]));

const logIn = ({ email }, given) => anonymous.post('/login', { email, password: given });
const confirm = (token) => anonymous.post('/password-resets/confirm', { token, password });

async function askReset({ email }, nth = 1) {
  expect((await anonymous.post('/password-resets', { email })).status).toBe(204);
  const { text } = await smtp.mailTo(email, nth);
  return text.split(`${PUBLIC_URL}/reset/`)[1].split('\n')[0];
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
  await smtp.mailTo(known, 5);
  expect(smtp.asked).not.toContain(unknown);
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
  async function reset(args, variables) {
    const command = runCommand(['reset-password', ...args], { env: variables });
    return { code: await command.exited, output: command.output() };
  }

  test('finds the instance by its data folder or its database', async () => {
    const account = await signUp(stack);
    const { output } = await reset([account.email.toUpperCase()], { UNDERSTUDY_DATA_DIR: stack.dataDir });
    expectRefusal(await account.get('/me'), 401, 'UNAUTHENTICATED');
    expect((await logIn(account, /is now (\S+)/.exec(output)[1])).status).toBe(200);

    const outside = { UNDERSTUDY_DATABASE_URL: stack.databaseUrl, UNDERSTUDY_SECRET: stack.secret };
    const printed = JSON.parse((await reset([account.email, '--json'], outside)).output);
    expect((await logIn(printed, printed.password)).status).toBe(200);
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
