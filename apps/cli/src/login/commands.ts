import { text } from 'node:stream/consumers';
import { createClient } from '@understudy/client';
import {
  defaultUrl,
  forgetLogin,
  originOf,
  saveConnection,
  savedLogin,
  savedLoginPath,
} from '@understudy/platform/connection';
import { Command, Option } from 'commander';
import { ask, jsonOption, printJson, printable } from '../remote';

interface Options {
  email?: string;
  passwordStdin?: true;
  tokenStdin?: true;
  json?: true;
}

async function piped(): Promise<string> {
  return (await text(process.stdin)).replace(/\r?\n$/, '');
}

async function tokenFor(url: string, options: Options): Promise<string> {
  if (options.tokenStdin) return (await piped()).trim();
  const instead = 'Use --email with --password-stdin, or --token-stdin.';
  const email = options.email ?? (await ask('Email: ', { instead }));
  const password = options.passwordStdin ? await piped() : await ask('Password: ', { instead, hidden: true });
  return (await createClient({ url }).accounts.login({ body: { email, password } })).token;
}

const login = new Command('login')
  .description('log in to an Understudy, and save the login for the other commands')
  .argument('[url]', 'its address; UNDERSTUDY_URL, or the local one, if omitted')
  .option('--email <address>', 'the account to log in to')
  .option('--password-stdin', 'read the password from standard input')
  .addOption(
    new Option('--token-stdin', 'save an API token from standard input').conflicts([
      'email',
      'passwordStdin',
    ]),
  )
  .addOption(jsonOption())
  .action(async (given: string | undefined, options: Options) => {
    const url = given === undefined ? defaultUrl() : originOf(given);
    const connection = { url, token: await tokenFor(url, options) };
    const { user } = await createClient(connection).accounts.me({});
    saveConnection(savedLoginPath(), connection);
    if (options.json) printJson({ url, user });
    else console.log(`Logged in to ${url} as ${printable(user.email)}. The login is in ${savedLoginPath()}.`);
  });

const logout = new Command('logout').description('end the saved login, and forget it').action(async () => {
  const saved = savedLogin();
  forgetLogin();
  // An API token is not ended by logging out, and a server that is gone should not keep one logged in.
  if (saved)
    await createClient(saved)
      .accounts.logout({})
      .catch(() => undefined);
  console.log(saved ? `Logged out of ${saved.url}.` : 'No login was saved.');
});

export const loginCommands = [login, logout];
