import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Debian puts some servers in /usr/sbin, which is not on an ordinary user's PATH. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** A `describe` that needs a program. Without it, it is skipped and says so, or under CI=true it fails. */
export function describeWith(program: string, title: string, define: () => void) {
  describeIf(findProgram(program) !== undefined, program, title, define);
}

/** The same for a module of Python. Debian's packages serve its own Python, which may not be the first on the PATH. */
export function describeWithPython(module: string, title: string, define: (python: string) => void) {
  const python = ['/usr/bin/python3', 'python3'].find(
    (program) => spawnSync(program, ['-c', `import ${module}`]).status === 0,
  );
  describeIf(python !== undefined, `Python's ${module}`, title, () => define(python!));
}

function describeIf(isInstalled: boolean, needed: string, title: string, define: () => void) {
  if (isInstalled) return describe(title, define);
  const missing = `${needed} is not installed, so the tests "${title}" were skipped.`;
  if (process.env.CI === 'true') {
    return test(title, () => Promise.reject(new Error(`${missing} CI may not skip them: install it.`)));
  }
  process.stderr.write(`${missing}\n`);
  describe.skip(title, define);
}
