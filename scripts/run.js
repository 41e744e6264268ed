// Every npm script is a task here. package.json says `exec`, because Debian's sh would otherwise stay
// between npm and this process, and swallow the signals that npm passes on.
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { testsNeedDashboard } from './needs-dashboard.js';
import { generatePrismaClient } from './prisma-client.js';
import { node, root } from './processes.js';
import { build, buildDashboard, checkNode, install } from './setup.js';

const prettier = 'node_modules/prettier/bin/prettier.cjs';

const tasks = {
  async build(args) {
    await build();
    if (!args.includes('--no-dashboard')) await buildDashboard();
  },

  /** npm runs this to pack, and to install from a git URL. pnpm runs it within our own install. */
  async prepare() {
    if (basename(process.env.npm_execpath ?? '').startsWith('pnpm')) return;
    await tasks.build([]);
    await node(['scripts/declarations.js']);
  },

  /** Becomes the command, so that there is no process in between to lose a signal. */
  async start(args) {
    await build();
    const role = args.find((arg) => !arg.startsWith('-'));
    if (role ? role === 'web' : !args.includes('--no-dashboard')) await buildDashboard();
    const cli = join(root, 'dist/cli.js');
    process.argv = [process.execPath, cli, 'start', ...args];
    createRequire(import.meta.url)(cli);
  },

  async test(args) {
    await build();
    if (testsNeedDashboard(args)) await buildDashboard();
    // Each test file loads its modules anew, and with more room most of that is garbage before it is first collected.
    await node([
      '--min-semi-space-size=64',
      '--max-semi-space-size=64',
      'node_modules/jest/bin/jest.js',
      ...args,
    ]);
  },

  async lint(args) {
    await install();
    await generatePrismaClient();
    await node(['node_modules/eslint/bin/eslint.js', '--max-warnings=0', ...orEverything(args)]);
    await node([prettier, '--check', ...orEverything(args)]);
    // A cycle can run through any file, so this takes no paths.
    await node(['scripts/check-imports.js']);
  },

  async format(args) {
    await install();
    await node([prettier, '--write', '--list-different', ...orEverything(args)]);
  },

  async types(args) {
    await install();
    await generatePrismaClient();
    // The web app has a project of its own, with the browser's types. `-p apps/web` or `-p .` checks one.
    const projects = args.includes('-p') ? [[]] : [[], ['-p', 'apps/web']];
    for (const project of projects) await node(['node_modules/typescript/bin/tsc', ...project, ...args]);
  },

  async migration(args) {
    await install();
    await node(['scripts/migration.js', ...args]);
  },

  async bench(args) {
    await build();
    await runTypeScript('bench/main.ts', args);
  },

  async fixtures(args) {
    await install();
    await runTypeScript('test/compatibility/record.ts', args);
  },
};

async function runTypeScript(file, args) {
  const esbuild = await import('esbuild');
  const outfile = join(root, 'node_modules/.cache/understudy', `${basename(dirname(file))}.mjs`);
  await esbuild.build({
    entryPoints: [join(root, file)],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  await node([outfile, ...args]);
}

function orEverything(paths) {
  return paths.length > 0 ? paths : ['.'];
}

const [task, ...args] = process.argv.slice(2);
checkNode();
await tasks[task](args);
