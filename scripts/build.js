// Bundles each app with the workspace packages that it imports. Everything else stays a runtime
// dependency of the root package, which is the one that users install.
import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { filesIn } from './freshness.js';
import { generatePrismaClient } from './prisma-client.js';
import { root } from './processes.js';

const APPS = ['cli', 'api', 'gateway', 'worker', 'web'];

/** The rest of the web app is Next's to build. */
const entryOf = (app) => `./apps/${app}/${app === 'web' ? 'role' : 'src'}/main.ts`;

/** Leaves third-party packages out of the bundle, and fails on one that an install would not bring. */
function runtimeDependencies(declared) {
  return {
    name: 'runtime-dependencies',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
        if (kind === 'entry-point' || path.startsWith('@understudy/')) return undefined;
        const name = path.split('/', path.startsWith('@') ? 2 : 1).join('/');
        if (isBuiltin(path) || name in declared) return { external: true };
        return { errors: [{ text: `${name} is not among the root package's dependencies` }] };
      });
    },
  };
}

/** Nest injects by the types of constructor parameters, which esbuild does not emit. */
const decoratorMetadata = {
  name: 'decorator-metadata',
  setup(bundler) {
    bundler.onLoad({ filter: /apps[\\/]api[\\/].*\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!/^@[A-Z]/m.test(source)) return undefined;
      const { default: ts } = await import('typescript');
      const { outputText } = ts.transpileModule(source, {
        fileName: path,
        compilerOptions: {
          target: 'es2023',
          module: 'preserve',
          experimentalDecorators: true,
          emitDecoratorMetadata: true,
          inlineSourceMap: true,
        },
      });
      return { contents: outputText, loader: 'js' };
    });
  },
};

/** `name.entry.ts` is loaded on its own, by a thread or another program, and becomes dist/name.js. */
function extraEntriesOf(apps) {
  return filesIn(apps.map((app) => `apps/${app}/src`)).filter((file) => file.endsWith('.entry.ts'));
}

const manifest = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : APPS;

if (chosen.includes('api')) await generatePrismaClient();
await build({
  absWorkingDir: root,
  entryPoints: {
    ...Object.fromEntries(chosen.map((app) => [app, entryOf(app)])),
    ...Object.fromEntries(extraEntriesOf(chosen).map((file) => [basename(file, '.entry.ts'), `./${file}`])),
  },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
  plugins: [runtimeDependencies(manifest.dependencies), decoratorMetadata],
}).catch(() => process.exit(1));
