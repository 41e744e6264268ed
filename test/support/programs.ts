import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Debian puts some servers in /usr/sbin, which is not on an ordinary user's PATH. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** A `describe` that needs a program. Without it, it is skipped and says so, or under CI=true it fails. */
export function describeWith(program: string, title: string, define: () => void) {
  if (findProgram(program)) return describe(title, define);
  const missing = `${program} is not installed, so the tests "${title}" were skipped.`;
  if (process.env.CI === 'true') {
    return test(title, () => Promise.reject(new Error(`${missing} CI may not skip them: install it.`)));
  }
  process.stderr.write(`${missing}\n`);
  describe.skip(title, define);
}
