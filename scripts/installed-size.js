import { execFileSync } from 'node:child_process';

export const MAX_INSTALLED_MB = 250;

/** The disk that a project's node_modules take. */
export function installedMb(project) {
  const kib = parseInt(execFileSync('du', ['-sk', 'node_modules'], { cwd: project, encoding: 'utf8' }));
  return Math.ceil((kib * 1024) / 1e6);
}
