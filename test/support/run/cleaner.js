// Stops a test run's shared stacks once its standard input closes, which it does however Jest ends.
import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const STOP_DEADLINE_MS = 30_000;

const folder = process.argv[2];
await once(process.stdin.resume(), 'close');

const deadline = Date.now() + STOP_DEADLINE_MS;
const records = readdirSync(folder).filter((name) => name.endsWith('.json'));
await Promise.all(
  records.map(async (name) => {
    const { pid, dataDir } = JSON.parse(readFileSync(join(folder, name), 'utf8'));
    try {
      process.kill(pid, 'SIGTERM');
    } catch {
      return;
    }
    // A supervisor lets go of its lock last.
    while (existsSync(join(dataDir, 'understudy.lock')) && Date.now() < deadline) await sleep(25);
  }),
);
rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
