import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onAllCores } from './harness/cores';
import type { Finding } from './harness/findings';

/** Runs the test files that use test/support/size.ts, and core's property tests, with the numbers that would make `npm test` slow. */
export function fullSize(): Promise<Finding[]> {
  const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((name) => join('test', name))
    .filter((file) => file.endsWith('.test.ts') && readFileSync(file, 'utf8').includes("/support/size'"));
  const folder = mkdtempSync(join(tmpdir(), 'understudy-full-size-'));
  const report = join(folder, 'report.json');
  try {
    const args = ['scripts/run.js', 'test', '--json', `--outputFile=${report}`, ...files, 'packages/core'];
    const [program, ...rest] = onAllCores([process.execPath, ...args]);
    spawnSync(program, rest, { stdio: 'inherit', env: { ...process.env, FULL_SIZE: '1' } });
    const { numFailedTests, numRuntimeErrorTestSuites } = JSON.parse(readFileSync(report, 'utf8'));
    const value = numFailedTests + numRuntimeErrorTestSuites;
    return Promise.resolve([{ name: 'Tests that fail at full size', value, atMost: 0 }]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
