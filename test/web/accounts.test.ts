import { apiClient, signUp, succeeded } from '../support/api';
import { expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { MailServer } from '../support/smtp';
import { seedPayments } from './seed';

const smtp = new MailServer();
const env: Record<string, string> = {};
beforeAll(async () => {
  env.UNDERSTUDY_SMTP_URL = (await smtp.start()).url;
});
afterAll(() => smtp.stop());
const { stack, open, tolerate } = useDashboard({ env });

const linkIn = ({ text }) => new URL(/http\S+/.exec(text)![0]).pathname;

async function signIn(page, { email, password }) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

test('a link leads through signing in, and signing out ends the login', async () => {
  tolerate(/status of 401.*callback/);
  const { owner, payments } = await seedPayments(stack);
  const page = await open(screenOf(owner, payments, 'settings'), undefined, `http://localhost:${stack.port}`);
  await signIn(page, { ...owner, password: 'not the one' });
  await page.getByText('The email or the password is wrong.').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'sign-in');
  await signIn(page, owner);

  await page.getByRole('heading', { name: 'Settings', level: 1 }).waitFor();
  const cookies = await page.context().cookies();
  expect(cookies.filter(({ name, httpOnly }) => !name.startsWith('understudy.') || !httpOnly)).toEqual([]);
  const login = apiClient(stack, cookies.find(({ name }) => name.endsWith('.session'))!.value);
  expect((await login.get('/me')).status).toBe(200);

  tolerate(/status of 401/);
  await page.getByRole('button', { name: 'Account and theme' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  expect((await login.get('/me')).status).toBe(401);
});

test('signing in never leads to another origin', async () => {
  const owner = await signUp(stack);
  const page = await open(`/sign-in?next=//127.0.0.1:${stack.gatewayPort}/`);
  await signIn(page, owner);
  await page.waitForURL(`${stack.apiUrl}/o/${owner.org.slug}`);
});

test('a forgotten password is reset by mail, and then changed in the account', async () => {
  tolerate(/status of 400/);
  const owner = await signUp(stack, { email: 'forgetful@example.test' });
  // Sign-up's own mail comes first.
  await smtp.mailTo(owner.email);
  const page = await open('/sign-in');
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await page.getByRole('heading', { name: 'Reset your password' }).waitFor();
  await page.getByLabel('Email').fill(owner.email);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Send the link' }).click();
  await page.getByText('Check your mail').waitFor();

  await page.goto(linkIn(await smtp.mailTo(owner.email, 2)));
  await page.getByLabel('New password').fill('the second password');
  await expectAccessible(page);
  await screenshot(page, 'reset');
  await page.getByRole('button', { name: 'Set password' }).click();
  await page.getByText('Your password is changed').waitFor();
  await signIn(page, { ...owner, password: 'the second password' });

  await page.getByRole('button', { name: 'Account and theme' }).click();
  await page.getByRole('menuitem', { name: 'Your account' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Release manager');
  await page.getByRole('button', { name: 'Save name' }).click();
  await page.getByText('Your name is saved').waitFor();
  await page.getByLabel('Current password').fill('a wrong one');
  await page.getByLabel('New password').fill('the third password');
  await page.getByRole('button', { name: 'Change password' }).click();
  await page.getByText('This is not your current password.').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'account');
  await page.getByLabel('Current password').fill('the second password');
  await page.getByRole('button', { name: 'Change password' }).click();
  await page.getByText('Your password is changed').waitFor();

  const login = await apiClient(stack).post('/login', { email: owner.email, password: 'the third password' });
  expect(login.body.user.name).toBe('Release manager');
});

test('an invitation makes an account, and works once', async () => {
  const { owner } = await seedPayments(stack);
  succeeded(await owner.post(`${owner.orgPath}/invitations`, { email: 'newcomer@example.test' }));
  const link = linkIn(await smtp.mailTo('newcomer@example.test'));
  const page = await open(link);
  await page.getByLabel('Password').fill('a long password');
  await expectAccessible(page);
  await screenshot(page, 'invite');
  await page.getByRole('button', { name: 'Create account and join' }).click();
  await page.getByRole('link', { name: 'Payments' }).waitFor();

  tolerate(/status of 404/);
  await page.goto(link);
  await page.getByText('This invitation cannot be used').waitFor();
});

test('an invitation is accepted by the account that it names, and by no other', async () => {
  const { owner } = await seedPayments(stack);
  const colleague = await signUp(stack);
  const { token } = succeeded(await owner.post(`${owner.orgPath}/invitations`, { email: colleague.email }));
  const page = await open(`/invite/${token}`, owner);
  await page.getByRole('button', { name: 'Sign out and continue' }).click();
  await page.getByRole('link', { name: 'Sign in to accept' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  await signIn(page, colleague);
  await page.getByRole('button', { name: 'Accept invitation' }).click();
  await page.getByRole('link', { name: 'Payments' }).waitFor();
});

test('an address is verified from the account, by a mailed link and the password', async () => {
  const owner = await signUp(stack);
  const page = await open('/account', owner);
  await page.getByText('Not verified').waitFor();
  await screenshot(page, 'account-unverified');
  await page.getByRole('button', { name: 'Mail me a link' }).click();
  await page.getByText('A link is on its way').waitFor();
  await page.goto(`${linkIn(await smtp.mailTo(owner.email, 2))}?next=/account`);
  await page.getByLabel('Password', { exact: true }).fill(owner.password);
  await page.keyboard.press('Enter');
  await page.getByText('Verified', { exact: true }).waitFor();
  expect(await page.getByRole('button', { name: 'Mail me a link' }).count()).toBe(0);
});
