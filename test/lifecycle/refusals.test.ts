import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { freePort } from '../support/ports';
import { useEmbeddedStack } from '../support/use-stack';
import { greetingCollection, refusal, useScratch } from './fixtures';

const scratch = useScratch();

test.each(['UNDERSTUDY_PORT', 'UNDERSTUDY_GATEWAY_PORT'])('a busy %s is named', async (variable) => {
  const holder = createServer().listen(0, '127.0.0.1').unref();
  await once(holder, 'listening');
  const { port } = holder.address();
  const stack = scratch.stack({ env: { [variable]: String(port) } });
  expect(await refusal(stack)).toMatch(new RegExp(`Port ${port} .* in use.* set ${variable} `));
  expect(readdirSync(stack.dataDir)).toEqual([]);
  holder.close();
});

test('a bad variable is named, with its value and what it should be', async () => {
  expect(await refusal(scratch.stack({ env: { UNDERSTUDY_PORT: 'eighty' } }))).toBe(
    'UNDERSTUDY_PORT must be a whole number from 1 to 65535, not "eighty".\n',
  );
});

test('a data folder that is a file is named', async () => {
  const dataDir = join(scratch.folder(), 'notes.txt');
  writeFileSync(dataDir, '');
  expect(await refusal(scratch.stack({ dataDir }))).toMatch(/notes\.txt cannot be used.*UNDERSTUDY_DATA_DIR/);
});

if (process.platform === 'linux') {
  test('a system without glibc, such as Alpine, is told what to do', async () => {
    // This is how Node's report differs on musl.
    const onMusl = 'data:text/javascript,process.report.getReport=()=>({header:{}})';
    const stack = scratch.stack({ env: { NODE_OPTIONS: `--import=${onMusl}` } });
    expect(await refusal(stack)).toMatch(/needs glibc.*Alpine.*UNDERSTUDY_DATABASE_URL/);
  });
}

test('a role alone needs a database', async () => {
  expect(await refusal(scratch.stack({ args: ['gateway'] }))).toMatch(/set UNDERSTUDY_DATABASE_URL/);
});

test('a database out of reach is named, without its password', async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const env = {
    UNDERSTUDY_DATABASE_URL: `postgres://me:hunter2@${address}/db`,
    UNDERSTUDY_SECRET: 's'.repeat(16),
  };
  const output = await refusal(scratch.stack({ env }));
  expect(output).toContain(`The database at ${address} cannot be used`);
  expect(output).not.toContain('hunter2');
});

describe('on a data folder with data', () => {
  const stack = useEmbeddedStack();

  test('a second start is refused, and the first runs on', async () => {
    const collection = await greetingCollection(stack);
    const { pids } = stack;
    for (const second of [stack, scratch.stack({ dataDir: stack.dataDir })]) {
      expect(await refusal(second)).toContain(`Another Understudy is using the data folder ${stack.dataDir}`);
    }
    expect(stack.pids).toEqual(pids);
    expect(await collection.greeting()).toBe('hello');
  });

  test('another secret is refused, and Postgres is not left running', async () => {
    await stack.supervisor.stop();
    const output = await refusal(stack, { env: { UNDERSTUDY_SECRET: 'not the original secret' } });
    expect(output).toMatch(/set up with another secret.*UNDERSTUDY_SECRET/);
    expect(existsSync(join(stack.dataDir, 'postgres/data/postmaster.pid'))).toBe(false);
  });

  test.each(['16', '18'])(
    'one that Postgres %s made is left alone, with the way to move it',
    async (major) => {
      await stack.supervisor.stop();
      const file = join(stack.dataDir, 'postgres/data/PG_VERSION');
      const own = readFileSync(file);
      writeFileSync(file, `${major}\n`);
      const output = await refusal(stack).finally(() => writeFileSync(file, own));
      expect(output).toMatch(new RegExp(`made by Postgres ${major}, and this release has Postgres 17`));
      expect(output).toMatch(/understudy backup[^]*secret[^]*understudy restore/);
    },
  );

  test('a lost secret is not replaced, and can be given as a variable', async () => {
    await stack.supervisor.stop();
    const { secret } = stack;
    renameSync(join(stack.dataDir, 'secret'), join(scratch.folder(), 'secret'));
    expect(await refusal(stack)).toMatch(/secret that is not in that folder/);
    await stack.start({ env: { UNDERSTUDY_SECRET: secret } });
    expect(existsSync(join(stack.dataDir, 'secret'))).toBe(false);
  });
});
