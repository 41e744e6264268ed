// Installs the package as users do, from a tarball and from a git URL, outside the checkout, and uses it.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MAX_INSTALLED_MB, installedMb } from './installed-size.js';
import { root } from './processes.js';

const START_MS = 120_000;

const USE = `
import { understudy } from 'understudy';

const run = await understudy.collection('demo').session({ seed: 7 });
await run.mock({ path: '/installed' }, { body: 'from the package' });
console.log(await (await fetch(\`\${run.url}/installed\`)).text());
await run.verify({ path: '/installed' }, { count: 1 });
await run.close();
`;
const MISUSE = `
// @ts-expect-error The types are real if they refuse this.
export const wrong = () => run.mock({ path: 1 }, {});
`;

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  return servers.map((server) => {
    const { port } = server.address();
    server.close();
    return String(port);
  });
}

function whenReady(child) {
  return new Promise((resolve, reject) => {
    let output = '';
    const fail = () => reject(new Error(`It did not get ready:\n${output}`));
    setTimeout(fail, START_MS).unref();
    child.once('exit', fail);
    child.stdout.on('data', (text) => (output += text).includes('Understudy is ready') && resolve());
  });
}

async function check(source, folder) {
  console.log(`Installing from ${source}`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  const [port, gatewayPort] = await freePorts(2);
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('UNDERSTUDY_'))),
    XDG_CONFIG_HOME: folder,
    UNDERSTUDY_DATA_DIR: join(folder, 'data'),
    UNDERSTUDY_PORT: port,
    UNDERSTUDY_GATEWAY_PORT: gatewayPort,
  };
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd: folder, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  run('npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', source);
  const size = installedMb(folder);
  assert.ok(size <= MAX_INSTALLED_MB, `It takes ${size} MB, and may take ${MAX_INSTALLED_MB}.`);

  const understudy = spawn(join(folder, 'node_modules/.bin/understudy'), ['start'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(understudy, 'exit');
  try {
    await whenReady(understudy);
    const page = await (await fetch(`http://127.0.0.1:${port}/sign-in`)).text();
    const [script] =
      /\/_next\/static\/[^"]+\.js/.exec(page) ?? assert.fail(`This is not the dashboard:\n${page}`);
    assert.equal((await fetch(`http://127.0.0.1:${port}${script}`)).status, 200);

    writeFileSync(join(folder, 'use.js'), USE);
    assert.equal(run(process.execPath, 'use.js'), 'from the package\n');
    assert.equal(
      run('node_modules/.bin/understudy', 'exec', '-c', 'demo', '--', process.execPath, 'use.js'),
      'from the package\n',
    );
    writeFileSync(join(folder, 'use.ts'), USE + MISUSE);
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    run(process.execPath, tsc, '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'use.ts');
  } finally {
    understudy.kill();
    await exited;
  }
  assert.equal(understudy.exitCode, 0);
}

const folder = mkdtempSync(join(tmpdir(), 'understudy-package-'));
try {
  execFileSync('npm', ['pack', '--loglevel=error', '--pack-destination', folder], {
    cwd: root,
    stdio: 'inherit',
  });
  await check(join(folder, readdirSync(folder)[0]), join(folder, 'from-tarball'));
  // This installs the last commit, whatever the working tree holds.
  await check(`git+${pathToFileURL(root).href}`, join(folder, 'from-git'));
  console.log('The package works from both.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
