import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './programs';

const HEADLESS_SHELLS = ['chromium-headless-shell', 'chrome-headless-shell'];
const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const firstOf = (names: string[]) => names.map(findProgram).find(Boolean);

/** A headless shell if there is one, as it opens a page with half the work of a whole browser. */
export function findBrowser(): string {
  const found =
    firstOf(HEADLESS_SHELLS) ?? bundledShell() ?? firstOf(BROWSERS) ?? [ON_MACOS].find(existsSync);
  if (!found)
    throw new Error(
      "The dashboard's tests need Chrome or Chromium. On Debian, install chromium-headless-shell.",
    );
  return found;
}

/** It is for Linux on x64, and needs Chromium's system libraries. */
function bundledShell(): string | undefined {
  if (process.platform !== 'linux') return undefined;
  // A folder for each worker, or one would start what another is still unpacking.
  const TMPDIR = join(process.env.TEST_RUN_FOLDER!, `browser-${process.env.JEST_WORKER_ID}`);
  mkdirSync(TMPDIR, { recursive: true });
  // In a process of its own, as Jest cannot load this package.
  const unpack =
    "import('@sparticuz/chromium').then(async (it) => console.log(await it.default.executablePath()))";
  const path = spawnSync(process.execPath, ['-e', unpack], {
    encoding: 'utf8',
    env: { TMPDIR },
  }).stdout.trim();
  return path && spawnSync(path, ['--version']).status === 0 ? path : undefined;
}
