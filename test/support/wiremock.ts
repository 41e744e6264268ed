import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { send } from './api';
import { freePort } from './ports';
import { eventually } from './wait';

export function wireMockJar() {
  const jars = resolve('node_modules/wiremock/build');
  return resolve(
    jars,
    readdirSync(jars).find((name) => name.endsWith('.jar'))!,
  );
}

/** Real WireMock on a loopback port, serving a folder of `mappings` and `__files`. */
export async function startWireMockOn(folder: string) {
  const port = await freePort();
  // It lives for seconds, so compiling its code well would cost more than it saves.
  const java = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xshare:auto', '-jar', wireMockJar()];
  const own = ['--port', String(port), '--bind-address', '127.0.0.1', '--root-dir', folder];
  const child = spawn(
    'java',
    [...java, ...own, '--disable-request-logging', '--no-request-journal', '--disable-gzip'],
    { stdio: 'ignore' },
  );
  const exited = once(child, 'exit');
  const url = `http://127.0.0.1:${port}`;
  const stop = () => child.kill('SIGKILL') && exited;
  await eventually(
    async () => child.exitCode !== null || (await send('GET', `${url}/__admin/health`)).status === 200,
    { timeoutMs: 100_000, intervalMs: 200 },
  );
  if (child.exitCode !== null) throw new Error('WireMock did not start');
  return { url, stop };
}
