import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './processes.js';

const NOT_A_SOURCE = /^(node_modules|generated|\..*|.*\.test\.ts)$/;

/** The files at or below these paths, relative to the repository's root. */
export function filesIn(paths) {
  return paths.flatMap((path) => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? [path] : [];
    const names = readdirSync(join(root, path)).filter((name) => !NOT_A_SOURCE.test(name));
    return filesIn(names.sort().map((name) => `${path}/${name}`));
  });
}

function hashOf(paths, ignored) {
  const hash = createHash('sha256');
  const files = filesIn(paths).filter((file) => !ignored?.test(file));
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/** Does `work` unless its inputs and outputs have the contents that they had when it last succeeded. */
export async function unlessFresh(name, { inputs, outputs, ignored }, work) {
  const stamp = join(root, 'node_modules/.cache/understudy', `${name}.stamp`);
  // Taken before the work, so that an edit made meanwhile is seen next time.
  const before = `${process.platform} ${process.arch} ${hashOf(inputs, ignored)}`;
  const state = () => `${before} ${hashOf(outputs, ignored)}`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) return;

  rmSync(stamp, { force: true });
  await work();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, state());
}
