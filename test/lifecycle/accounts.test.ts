import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { greetingCollection, useScratch } from './fixtures';

const scratch = useScratch();
const userOf = (pid) => Number(execFileSync('ps', ['-o', 'uid=', '-p', String(pid)], { encoding: 'utf8' }));

/** A home folder of mode 0700, with the built checkout in it. */
let home;

beforeAll(() => {
  // Not TMPDIR, which another account may be unable to enter.
  home = mkdtempSync('/tmp/understudy-home-');
  execFileSync('cp', ['-RP', 'dist', 'prisma', 'package.json', 'node_modules', home]);
}, 120_000);

afterAll(() => rmSync(home, { recursive: true, force: true }));

async function expectToWork(node, folder, account = {}) {
  const dataDir = join(home, folder, 'understudy');
  const program = ['sh', '-c', 'umask 077 && exec "$@"', 'sh', node, join(home, 'dist/cli.js')];
  const stack = await scratch.stack({ dataDir, program, cwd: home, env: { HOME: home }, ...account }).start();
  const collection = await greetingCollection(stack);
  await stack.kill();
  await stack.start();
  expect(await collection.greeting()).toBe('hello');
  expect(existsSync(join(dataDir, 'postgres/data/PG_VERSION'))).toBe(true);
  expect([home, dataDir].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o700]);
  return stack;
}

test('in a private home, nothing is opened up and Postgres is not root', async () => {
  const stack = await expectToWork(process.execPath, 'own');
  expect(userOf(stack.pids.postgres)).not.toBe(0);
});

// Run by an ordinary user, every other test already shows this.
if (process.getuid() === 0) {
  test('an ordinary user can run it too', async () => {
    const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'daemon'])));
    // Root's Node may be in root's own home.
    execFileSync('cp', [process.execPath, home]);
    execFileSync('chown', ['-Rh', `${uid}:${gid}`, home]);
    const stack = await expectToWork(join(home, basename(process.execPath)), 'ordinary', { uid, gid });
    expect(userOf(stack.pids.postgres)).toBe(uid);
  });
}
