// Jest's global set-up: a folder for the stacks that test files share, and a process that clears it away.
import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setUp() {
  const folder = (process.env.TEST_RUN_FOLDER = mkdtempSync(join(tmpdir(), 'understudy-tests-')));
  // In a group of its own, it outlives a Ctrl-C.
  globalThis.cleaner = spawn(process.execPath, ['test/support/run/cleaner.js', folder], {
    stdio: ['pipe', 'ignore', 'inherit'],
    detached: true,
  });
}
