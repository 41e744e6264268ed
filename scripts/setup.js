// Takes a fresh clone to a built one with nothing but Node and npm, so it imports no package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, unlessFresh } from './freshness.js';
import { root, step } from './processes.js';

const { engines, packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const WORKSPACES = ['apps', 'packages'];
const MANIFESTS = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml'];

export function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  const supported = [...engines.node.matchAll(/(\^|>=)(\d+)(?:\.(\d+))?/g)].some(
    ([, operator, leastMajor, leastMinor = 0]) =>
      major === Number(leastMajor) ? minor >= leastMinor : operator === '>=' && major > leastMajor,
  );
  if (supported) return;
  console.error(
    `Understudy needs Node ${engines.node}, and this is ${process.version}. See https://nodejs.org.`,
  );
  process.exit(1);
}

export function install() {
  const inputs = [...MANIFESTS, ...filesIn(WORKSPACES).filter((file) => file.endsWith('/package.json'))];
  // The second is npm's: it shows that `npm install` has rearranged the folder.
  const outputs = ['node_modules/.pnpm/lock.yaml', 'node_modules/.package-lock.json'];
  return unlessFresh('install', { inputs, outputs }, () => {
    const pnpm = ['exec', '--yes', `--package=${packageManager}`, '--', 'pnpm'];
    // The build needs the development dependencies, whatever NODE_ENV says.
    const flags = ['--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false'];
    return step('Installing dependencies', 'npm', [
      ...pnpm,
      'install',
      ...flags,
      '--config.update-notifier=false',
    ]);
  });
}

/** All but the dashboard's pages, which take far longer and are not always needed. */
export async function build() {
  await install();
  const inputs = [...MANIFESTS, ...WORKSPACES, 'prisma/schema', 'scripts', 'tsconfig.json'];
  const ignored = /^(dist\/dashboard|apps\/web\/src(?!\/auth\/settings))\//;
  await unlessFresh('build', { inputs, outputs: ['dist'], ignored }, () =>
    step('Building the servers', process.execPath, ['scripts/build.js']),
  );
}

export async function buildDashboard() {
  await install();
  const packages = ['packages/core/src', 'packages/client', 'packages/platform/src/dashboard'];
  const inputs = ['pnpm-lock.yaml', 'apps/web', ...packages, 'scripts/build-dashboard.js', 'tsconfig.json'];
  const outputs = ['dist/dashboard', 'dist/dashboard/.next'];
  await unlessFresh('dashboard', { inputs, outputs, ignored: /next-env\.d\.ts$/ }, () =>
    step('Building the dashboard', process.execPath, ['scripts/build-dashboard.js']),
  );
}
