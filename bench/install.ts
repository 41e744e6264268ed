import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAX_INSTALLED_MB, installedMb } from '../scripts/installed-size.js';
import { withAllCores } from './harness/cores';
import type { Finding } from './harness/findings';

export const install = () =>
  withAllCores(async (): Promise<Finding[]> => {
    const folder = mkdtempSync(join(tmpdir(), 'understudy-install-'));
    const npm = (cwd: string, ...args: string[]) =>
      execFileSync('npm', [...args, '--loglevel=error'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
    try {
      npm('.', 'pack', '--pack-destination', folder);
      const [tarball] = readdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{ "private": true }');
      npm(folder, 'install', '--no-audit', '--no-fund', `./${tarball}`);
      return [
        {
          name: 'The installed package, with all that it needs, MB',
          value: installedMb(folder),
          atMost: MAX_INSTALLED_MB,
        },
      ];
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
