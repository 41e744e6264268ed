// Bundles each app with the workspace packages that it imports, and with the packages that are slow to load.
// Everything else stays a runtime dependency of the root package, which is the one that users install.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import {
  IN_THE_APPS,
  PARSERS,
  bundleOnly,
  httpProxyWithoutExtend,
  unmappedPackages,
  writeNotices,
} from './bundled-packages.js';
import { filesIn } from './freshness.js';
import { generatePrismaClient } from './prisma-client.js';
import { root } from './processes.js';

const APPS = ['cli', 'api', 'gateway', 'worker', 'web'];

const BANNER = [
  "'use strict';",
  "const importMetaUrl = require('node:url').pathToFileURL(__filename).href;",
  // Node 20 has none, and `pg` then loads all of `fetch` to learn where it is running.
  "globalThis.navigator ??= { userAgent: 'Node.js' };",
].join(' ');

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

/** As a string in the bundle, Prisma's query compiler would be a third of what each start of the API parses. */
const compilerAsFile = {
  name: 'compiler-as-file',
  setup(bundler) {
    bundler.onLoad({ filter: /query_compiler.*\.wasm-base64\.mjs$/ }, async ({ path }) => {
      await mkdir(join(root, 'dist'), { recursive: true });
      await writeFile(
        join(root, 'dist/query-compiler.wasm'),
        Buffer.from((await import(path)).wasm, 'base64'),
      );
      // Prisma passes it to `Buffer.from`, which takes bytes as well.
      return {
        contents: "export const wasm = require('node:fs').readFileSync(`${__dirname}/query-compiler.wasm`);",
      };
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
  // Every start reads all of the text. With no comments it is all ASCII too, which V8 holds in half the memory.
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: 'none',
  // Node loads CommonJS more quickly, and a module that is imported on demand runs only then.
  format: 'cjs',
  supported: { 'dynamic-import': false },
  banner: { js: BANNER },
  define: {
    'import.meta.url': 'importMetaUrl',
    'import.meta.dirname': '__dirname',
    'import.meta.filename': '__filename',
  },
  plugins: [
    bundleOnly(IN_THE_APPS, manifest.dependencies),
    compilerAsFile,
    httpProxyWithoutExtend,
    unmappedPackages,
    decoratorMetadata,
  ],
});
// One CommonJS file serves `import` and `require` alike. Jest cannot require an ES module, so those go inside it.
const forTests = (name, entry, more) =>
  build({
    ...shared,
    entryPoints: [`./packages/client/src/testing/${entry}.ts`],
    outfile: `dist/${name}.cjs`,
    format: 'cjs',
    define: { 'import.meta.dirname': '__dirname' },
    plugins: [bundleOnly(['env-paths', ...PARSERS], manifest.dependencies)],
    ...more,
  });
const client = forTests('client', 'index');
// Vitest imports it, and takes the whole of `module.exports` for the function.
const setUp = forTests('global-setup', 'global-setup', {
  footer: { js: 'module.exports = module.exports.default;' },
});

const built = await Promise.all([apps, client, setUp]).catch(() => process.exit(1));
writeNotices(
  built.map(({ metafile }) => metafile),
  'dist/third-party-notices.txt',
);
await writeFile(join(root, 'dist/package.json'), '{ "type": "commonjs" }\n');
