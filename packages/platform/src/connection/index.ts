import { localDemo } from './demo-login';
import { type Connection, savedLogin } from './saved-login';

export { type Connection, forgetLogin, saveConnection, savedLogin, savedLoginPath } from './saved-login';

/** There is no way to call the API. The message says how to get one. */
export class NoConnection extends Error {
  override readonly name = 'NoConnection';
}

const HOW = 'Run `understudy login`, or set UNDERSTUDY_URL and UNDERSTUDY_TOKEN.';

/** The origin of an instance, from a URL as people write it. */
export function originOf(url: string): string {
  if (/^https?:\/\//i.test(url) && URL.parse(url)) return new URL(url).origin;
  throw new NoConnection(`"${url}" is not an Understudy's address, such as https://understudy.example.com.`);
}

/** The instance that is meant when none is named. */
export function defaultUrl(env: NodeJS.ProcessEnv = process.env): string {
  if (env.UNDERSTUDY_URL) return originOf(env.UNDERSTUDY_URL);
  return localDemo(env)?.url ?? `http://127.0.0.1:${env.UNDERSTUDY_PORT || '8889'}`;
}

/** From UNDERSTUDY_URL and UNDERSTUDY_TOKEN, else the saved login, else the local instance's demo account. */
export async function findConnection(env: NodeJS.ProcessEnv = process.env): Promise<Connection> {
  if (env.UNDERSTUDY_TOKEN) return { url: defaultUrl(env), token: env.UNDERSTUDY_TOKEN };

  // Credentials go only to the instance that they are for.
  const asked = env.UNDERSTUDY_URL ? originOf(env.UNDERSTUDY_URL) : undefined;
  const plain = (url: string): string => url.replace('//localhost', '//127.0.0.1');
  const fits = ({ url }: { url: string }): boolean => asked === undefined || plain(asked) === plain(url);
  const saved = savedLogin();
  if (saved && fits(saved)) return saved;

  const demo = localDemo(env);
  if (!demo || !fits(demo))
    throw new NoConnection(`You are not logged in${asked ? ` to ${asked}` : ''}. ${HOW}`);
  const connection = await demo.logIn().catch((cause: unknown) => {
    throw new NoConnection(`Understudy does not answer at ${demo.url}. Start it, or use another: ${HOW}`, {
      cause,
    });
  });
  if (!connection) throw new NoConnection(`The demo account's password has been changed. ${HOW}`);
  return connection;
}
