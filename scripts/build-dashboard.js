// Next builds inside its project. What the server needs of that goes to dist, which is what gets packed.
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { node, root } from './processes.js';

const built = join(root, 'apps/web/.next');
const shipped = join(root, 'dist/dashboard');
const FOR_BUILDING = /^(cache|build|diagnostics|types|trace.*|turbopack|lock)$|\.(map|nft\.json)$/;

const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
await node(['node_modules/next/dist/bin/next', 'build', 'apps/web'], { env });

rmSync(shipped, { recursive: true, force: true });
cpSync(built, join(shipped, '.next'), {
  recursive: true,
  filter: (path) => !FOR_BUILDING.test(relative(built, path)),
});
cpSync(join(root, 'apps/web/role/next.config.js'), join(shipped, 'next.config.js'));
// That file is an ES module, unlike the rest of dist.
writeFileSync(join(shipped, 'package.json'), '{ "type": "module" }\n');

// Next notes where it was built, and does not read that back.
for (const name of readdirSync(built).filter((each) => each.startsWith('required-server-files.'))) {
  const file = join(shipped, '.next', name);
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll(`"${resolve(root)}`, '".'));
}
