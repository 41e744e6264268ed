// Bundles each app with the workspace packages that it imports, and with the packages that are slow to load.
// Everything else stays a runtime dependency of the root package, which is the one that users install.
import { readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { IN_THE_APPS, bundleOnly, unmappedPackages, writeNotices } from './bundled-packages.js';
import { filesIn } from './freshness.js';
import { generatePrismaClient } from './prisma-client.js';
import { root } from './processes.js';

const APPS = ['cli', 'api', 'gateway', 'worker', 'web'];

/** The rest of the web app is Next's to build. */
const entryOf = (app) => `./apps/${app}/${app === 'web' ? 'role' : 'src'}/main.ts`;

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

const shared = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  sourcesContent: false,
  metafile: true,
  logLevel: 'warning',
};

await generatePrismaClient();
const apps = build({
  ...shared,
  entryPoints: {
    ...Object.fromEntries(APPS.map((app) => [app, entryOf(app)])),
    ...Object.fromEntries(extraEntriesOf(APPS).map((file) => [basename(file, '.entry.ts'), `./${file}`])),
  },
  outdir: 'dist',
  // Node loads CommonJS more quickly, and a module that is imported on demand runs only then.
  format: 'cjs',
  supported: { 'dynamic-import': false },
  banner: { js: "'use strict'; const importMetaUrl = require('node:url').pathToFileURL(__filename).href;" },
  define: {
    'import.meta.url': 'importMetaUrl',
    'import.meta.dirname': '__dirname',
    'import.meta.filename': '__filename',
  },
  plugins: [bundleOnly(IN_THE_APPS, manifest.dependencies), unmappedPackages, decoratorMetadata],
});
// One CommonJS file serves `import` and `require` alike. Jest cannot require an ES module, so those go inside it.
const client = build({
  ...shared,
  entryPoints: ['./packages/client/src/testing/index.ts'],
  outfile: manifest.main,
  format: 'cjs',
  plugins: [bundleOnly(['env-paths'], manifest.dependencies)],
});
const built = await Promise.all([apps, client]).catch(() => process.exit(1));
writeNotices(
  built.map(({ metafile }) => metafile),
  'dist/third-party-notices.txt',
);
await writeFile(join(root, 'dist/package.json'), '{ "type": "commonjs" }\n');
