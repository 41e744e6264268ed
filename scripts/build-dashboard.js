// Next builds inside its project. What the server needs of that goes to dist, which is what gets packed.
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { node, root } from './processes.js';

const built = join(root, 'apps/web/.next');
const shipped = join(root, 'dist/dashboard');
const FOR_BUILDING = /^(cache|build|diagnostics|types|trace.*|turbopack|lock|standalone)$|\.(map|nft\.json)$/;
/** They are built for one platform, and the dashboard has no images for them to resize. */
const FOR_IMAGES = /^(sharp|@img\/|@next\/safe-image-optimization-)/;

/** A package cannot hold pnpm's links, so each traced package is copied to where Node looks for it. */
function shipServerPackages() {
  const store = 'node_modules/.pnpm';
  const traced = join(built, 'standalone', store);
  const folders = (path) =>
    readdirSync(path, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => name);
  const copied = new Set();
  for (const id of folders(traced).filter((name) => name !== 'node_modules')) {
    const home = join(traced, id, 'node_modules');
    const names = folders(home).flatMap((name) =>
      name.startsWith('@') ? folders(join(home, name)).map((inner) => `${name}/${inner}`) : name,
    );
    for (const name of names.filter((each) => !FOR_IMAGES.test(each))) {
      if (copied.has(name)) throw new Error(`The dashboard's server needs two versions of ${name}.`);
      copied.add(name);
      const [installed, copy] = [
        join(root, store, id, 'node_modules', name),
        join(shipped, 'node_modules', name),
      ];
      cpSync(join(home, name), copy, { recursive: true, filter: (path) => !path.endsWith('.map') });
      for (const file of readdirSync(installed).filter((entry) => /^(licen[cs]e|notice)/i.test(entry)))
        cpSync(join(installed, file), join(copy, file));
    }
  }
}

const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
await node(['node_modules/next/dist/bin/next', 'build', 'apps/web'], { env });

rmSync(shipped, { recursive: true, force: true });
cpSync(built, join(shipped, '.next'), {
  recursive: true,
  filter: (path) => !FOR_BUILDING.test(relative(built, path)),
});
shipServerPackages();

// Next notes where it was built, and does not read that back.
for (const name of readdirSync(built).filter((each) => each.startsWith('required-server-files.'))) {
  const file = join(shipped, '.next', name);
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll(`"${resolve(root)}`, '".'));
}
