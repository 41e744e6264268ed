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
function runtimeDependencies(declared, bundled = []) {
  return {
    name: 'runtime-dependencies',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
        if (kind === 'entry-point' || path.startsWith('@understudy/') || bundled.includes(path))
          return undefined;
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

const shared = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
};

if (chosen.includes('api')) await generatePrismaClient();
const apps = build({
  ...shared,
  entryPoints: {
    ...Object.fromEntries(chosen.map((app) => [app, entryOf(app)])),
    ...Object.fromEntries(extraEntriesOf(chosen).map((file) => [basename(file, '.entry.ts'), `./${file}`])),
  },
  outdir: 'dist',
  format: 'esm',
  plugins: [runtimeDependencies(manifest.dependencies), decoratorMetadata],
});
// One CommonJS file serves `import` and `require` alike. Jest cannot require an ES module, so those go inside it.
const client = build({
  ...shared,
  entryPoints: ['./packages/client/src/testing/index.ts'],
  outfile: manifest.main,
  format: 'cjs',
  plugins: [runtimeDependencies(manifest.dependencies, ['env-paths', 'is-safe-filename'])],
});
await Promise.all([apps, client]).catch(() => process.exit(1));
