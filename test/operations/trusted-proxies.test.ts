import { send, signUp } from '../support/api';
import { useStack } from '../support/use-stack';

const stack = useStack();

test.each([
  ['127.0.0.0/8', 200],
  ['10.0.0.0/8', 429],
  ['', 429],
])('trusting "%s", one caller\'s guesses leave another with %i', async (trusted, status) => {
  const { email, password } = await signUp(stack);
  const api = await stack.startRole('api', { env: { UNDERSTUDY_TRUSTED_PROXIES: trusted } });
  const logIn = async (callers: string, password: string) =>
    (await send('POST', `${api.url}/api/v1/login`, { email, password }, { 'x-forwarded-for': callers }))
      .status;

  for (let guess = 0; guess < 10; guess++) expect(await logIn('203.0.113.1', 'wrong')).toBe(401);
  // The proxy adds the last address. The caller chose those before it.
  expect(await logIn('203.0.113.2, 203.0.113.1', password)).toBe(429);
  expect(await logIn('203.0.113.2', password)).toBe(status);
  await api.stop();
});
