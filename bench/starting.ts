import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { send } from '../test/support/api';
import { freePort } from '../test/support/ports';
import { withAllCores } from './harness/cores';
import type { Finding } from './harness/findings';
import { builtHelper } from './harness/helper';
import { median } from './harness/race';
import { wireMockJar } from '../test/support/wiremock';

const ROUNDS = 9;

async function understudyMs() {
  const began = performance.now();
  const instance = await builtHelper().start();
  const ms = performance.now() - began;
  await instance.stop();
  return ms;
}

/** Until it has answered one call of its admin API, as `start()` has by then. */
async function wireMockMs() {
  const [port, cwd] = [await freePort(), mkdtempSync(join(tmpdir(), 'understudy-rival-'))];
  const began = performance.now();
  const java = spawn('java', ['-jar', wireMockJar(), '--port', String(port), '--bind-address', '127.0.0.1'], {
    cwd,
    stdio: 'ignore',
  });
  try {
    // Asked at an even pace, as a wait that backs off would add to its time.
    const isUp = () => send('GET', `http://127.0.0.1:${port}/__admin/health`).catch(() => false);
    while (!(await isUp())) {
      if (performance.now() - began > 60_000) throw new Error('WireMock did not start');
      await sleep(20);
    }
    return performance.now() - began;
  } finally {
    java.kill('SIGKILL');
    await once(java, 'exit');
    rmSync(cwd, { recursive: true });
  }
}

export const starting = () =>
  withAllCores(async (): Promise<Finding[]> => {
    const rounds: { ours: number; theirs: number }[] = [];
    while (rounds.length < ROUNDS) rounds.push({ ours: await understudyMs(), theirs: await wireMockMs() });
    const [ours, theirs] = (['ours', 'theirs'] as const).map((side) =>
      Math.round(median(rounds.map((round) => round[side]))),
    );
    console.log(`  Understudy ${ours} ms, WireMock ${theirs} ms`);
    return [
      {
        name: "start() ÷ WireMock's start",
        value: median(rounds.map((round) => round.ours / round.theirs)),
        atMost: 2,
      },
    ];
  });
