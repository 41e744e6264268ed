import { expectAccessible, screenOf, screenshot, useDashboard } from '../support/browser';
import { seedPayments } from './seed';

const { stack, open } = useDashboard();

test('a link to a collection leads through signing in, and signing out ends the login', async () => {
  const { owner, payments } = await seedPayments(stack);
  const page = await open(screenOf(owner, payments, 'settings'));
  await page.getByLabel('Email').fill(owner.email);
  await page.getByLabel('Password', { exact: true }).fill(owner.password);
  await expectAccessible(page);
  await screenshot(page, 'sign-in');
  await page.getByRole('button', { name: 'Sign in' }).click();

  await page.getByRole('heading', { name: 'Settings', level: 1 }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'shell');
  const [cookie] = (await page.context().cookies()).filter(({ name }) => name.endsWith('.session'));
  expect(cookie).toMatchObject({ name: expect.stringMatching(/^understudy\./), httpOnly: true });
  const me = () => owner.request('GET', '/me', undefined, { authorization: `Bearer ${cookie.value}` });
  expect((await me()).status).toBe(200);

  await page.getByRole('button', { name: 'Account and theme' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  expect((await me()).status).toBe(401);
});
