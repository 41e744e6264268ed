import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { signUp } from '../test/support/api';
import { selfSigned } from '../test/support/certificates';
import { freePort, isFree } from '../test/support/ports';
import { eventually } from '../test/support/wait';
import { BODY as body, PATH } from './harness/charge';
import { onServerCore } from './harness/cores';
import type { Finding } from './harness/findings';
import { race, ratio } from './harness/race';
import { capturing, startPeer, startUnderstudy, stopLater } from './harness/servers';

/** Quiet, verifying the upstream and writing each exchange to a file, as the gateway does to its database. */
async function startMitmdump(upstreamCa: string) {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'understudy-bench-')), await freePort()];
  writeFileSync(join(folder, 'upstream.pem'), upstreamCa);
  const [program, ...args] = onServerCore([
    ...['mitmdump', '--quiet', '--listen-host', '127.0.0.1', '--listen-port', String(port)],
    ...[
      '--set',
      `confdir=${folder}`,
      '--set',
      `ssl_verify_upstream_trusted_ca=${join(folder, 'upstream.pem')}`,
    ],
    ...['--save-stream-file', join(folder, 'flows')],
  ]);
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'inherit'] });
  stopLater(() => {
    child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });
  await eventually(async () => !(await isFree(port)), { intervalMs: 500, timeoutMs: 60_000 });
  return { proxyUrl: `http://127.0.0.1:${port}`, pids: [child.pid!] };
}

export async function interception(): Promise<Finding[]> {
  if (spawnSync('mitmdump', ['--version']).error) {
    console.log('  Skipped: mitmdump is not on PATH. Debian has it in the package mitmproxy.');
    return [];
  }
  const { key, cert } = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
  const [stack, upstream] = [await startUnderstudy(), await startPeer('upstream', [body, key, cert], 'load')];
  const owner = await signUp(stack);
  const collection = await owner.createCollection({ settings: { upstreamCa: cert } });

  const url = upstream.url.replace('http', 'https') + PATH;
  const { mitmdump, gateway } = await race({
    mitmdump: { ...(await startMitmdump(cert)), url, body },
    gateway: { ...capturing(stack, owner, collection), proxyUrl: collection.proxyUrl, url },
  });
  return [{ name: 'Intercepted HTTPS, captured ÷ mitmdump', value: ratio(gateway, mitmdump), atLeast: 3 }];
}
