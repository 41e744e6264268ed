import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { UNOPTIMIZED } from '../support/command';
import { greetingCollection, useScratch } from './fixtures';

/** Large, and loaded by nothing that these tests call. */
const NOT_NEEDED = ['next', 'next-auth', 'react', 'react-dom', 'swagger-ui-dist', 'zod'];

const scratch = useScratch();
const userOf = (pid) => Number(execFileSync('ps', ['-o', 'uid=', '-p', String(pid)], { encoding: 'utf8' }));

/** Copies a package's dependencies below it, as npm 12 installs them: with no script run, and so with no links. */
function installDependencies(from: string, to: string, above: string[] = []) {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
  // pnpm keeps a package's dependencies beside it.
  const beside = from === '.' ? 'node_modules' : from.replace(/(.*node_modules).*/, '$1');
  const names = Object.keys({ ...dependencies, ...optionalDependencies });
  for (const name of names.filter((each) => !NOT_NEEDED.includes(each) && existsSync(join(beside, each)))) {
    const [source, copy] = [realpathSync(join(beside, name)), join(to, 'node_modules', name)];
    if (above.includes(source)) continue;
    cpSync(source, copy, { recursive: true, filter: (path) => !lstatSync(path).isSymbolicLink() });
    installDependencies(source, copy, [...above, source]);
  }
}

/** A home folder of mode 0700, with Understudy installed in it. */
let home;

beforeAll(() => {
  // Not TMPDIR, which another account may be unable to enter.
  home = mkdtempSync('/tmp/understudy-home-');
  for (const name of ['dist', 'prisma/migrations', 'package.json']) {
    cpSync(name, join(home, name), { recursive: true, filter: (path) => path !== 'dist/dashboard' });
  }
  installDependencies('.', home);
});

afterAll(() => rmSync(home, { recursive: true, force: true }));

function start(node, userHome, account = {}) {
  const program = [
    'sh',
    '-c',
    'umask 077 && exec "$@"',
    'sh',
    node,
    ...UNOPTIMIZED,
    join(home, 'dist/cli.js'),
  ];
  const env = { HOME: userHome, XDG_CACHE_HOME: undefined };
  return scratch
    .stack({ dataDir: join(userHome, 'data/understudy'), program, cwd: userHome, env, ...account })
    .start();
}

async function expectToWork(stack) {
  const collection = await greetingCollection(stack);
  await stack.kill();
  await stack.start();
  expect(await collection.greeting()).toBe('hello');
  expect(existsSync(join(stack.dataDir, 'postgres/data/PG_VERSION'))).toBe(true);
  const folders = [dirname(dirname(stack.dataDir)), stack.dataDir];
  expect(folders.map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o700]);
}

test('in a private home, nothing is opened up and Postgres is not root', async () => {
  const stack = await start(process.execPath, home);
  await expectToWork(stack);
  expect(userOf(stack.pids.postgres)).not.toBe(0);
});

// Run by an ordinary user, every other test shows that one can.
if (process.getuid() === 0) {
  describe('an ordinary user', () => {
    const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'daemon'])));
    const giveAway = (folder) => execFileSync('chown', ['-Rh', `${uid}:${gid}`, folder]);
    let node;

    beforeAll(() => {
      // Root's Node may be in root's own home.
      cpSync(process.execPath, (node = join(home, 'node')));
      execFileSync('chmod', [
        '-R',
        'a+rX',
        join(home, 'node_modules'),
        join(home, 'dist'),
        join(home, 'prisma'),
        node,
      ]);
      chmodSync(home, 0o755);
    });

    function ownHome(name) {
      mkdirSync(join(home, name), { mode: 0o700 });
      giveAway(join(home, name));
      return join(home, name);
    }

    test('can run what root has installed', async () => {
      // An earlier start as root may have made the links.
      execFileSync('find', [join(home, 'node_modules'), '-type', 'l', '-delete']);
      const stack = await start(node, ownHome('guest'), { uid, gid });
      await expectToWork(stack);
      expect(userOf(stack.pids.postgres)).toBe(uid);
    });

    test('runs an install of their own with no copy of Postgres', async () => {
      giveAway(join(home, 'node_modules'));
      const own = ownHome('owner');
      const stack = await start(node, own, { uid, gid });
      expect([userOf(stack.pids.postgres), readdirSync(own)]).toEqual([uid, ['data']]);
    });
  });
}
