// Which third-party packages go into the bundles, and the notices that their licences ask for.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { root } from './processes.js';

/** Core reads expressions and bodies with these. A bundle that uses none of that, as the client's, leaves them out. */
export const PARSERS = [
  '@cfworker/json-schema',
  '@handlebars/parser',
  '@noble/hashes',
  '@remix-run/multipart-parser',
  '@rgrove/parse-xml',
  'graphql',
  'json-p3',
  'xpath',
];

/** Node loads a package's many files about three times as slowly as one, and every start and command pays for it. */
export const IN_THE_APPS = [
  ...PARSERS,
  '@bufbuild/protobuf',
  '@faker-js/faker',
  '@modelcontextprotocol/sdk',
  '@nestjs/common',
  '@nestjs/core',
  '@nestjs/platform-fastify',
  '@peculiar/x509',
  '@prisma/adapter-pg',
  '@prisma/client',
  'acorn',
  'bullmq',
  'commander',
  'env-paths',
  'fastify',
  'fzstd',
  'http-proxy',
  'ioredis',
  'ipaddr.js',
  'lru-cache',
  'mime-types',
  'openapi-sampler',
  'pg',
  'pg-copy-streams',
  'pino',
  'prom-client',
  'qs',
  're2js',
  'reflect-metadata',
  'rxjs',
  'socket.io',
  'ws',
  'yaml',
  'zod',
];

/** A native add-on, which its package does without. */
const NEVER_BUNDLED = ['msgpackr-extract'];

const packageOf = (specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** Bundles these packages with all that they import. Leaves out the rest, and fails on one that an install would not bring. */
export function bundleOnly(bundled, declared) {
  return {
    name: 'bundle-only',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./#]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        const name = packageOf(path);
        if (isBuiltin(path) || NEVER_BUNDLED.includes(name)) return { external: true };
        if (PARSERS.includes(name) && !pluginData?.resolving) {
          const found = await bundler.resolve(path, {
            kind,
            importer,
            resolveDir,
            pluginData: { resolving: true },
          });
          return { ...found, sideEffects: false };
        }
        if (kind === 'entry-point' || name.startsWith('@understudy/') || bundled.includes(name))
          return undefined;
        if (pluginData?.resolving) return undefined;
        if (importer.includes('/node_modules/')) {
          // What cannot be found is an optional peer, which is loaded only for a feature that we do not use.
          const found = await bundler.resolve(path, {
            kind,
            importer,
            resolveDir,
            pluginData: { resolving: true },
          });
          return found.errors.length > 0 ? { external: true } : found;
        }
        if (name in declared) return { external: true };
        return { errors: [{ text: `${name} is not among the root package's dependencies` }] };
      });
    },
  };
}

const EMPTY_MAP = Buffer.from('{"version":3,"sources":[],"mappings":""}').toString('base64');

/** An empty source map keeps a package's lines out of ours, which a role that runs alone reads as it starts. */
const unmapped = (source) => `${source}\n//# sourceMappingURL=data:application/json;base64,${EMPTY_MAP}`;

export const unmappedPackages = {
  name: 'unmapped-packages',
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules.*\.[cm]?js$/ }, ({ path }) => ({
      contents: unmapped(readFileSync(path, 'utf8')),
    }));
  },
};

/** http-proxy calls `util._extend`, for which Node 22 and later print a deprecation warning among our JSON logs. */
export const httpProxyWithoutExtend = {
  name: 'http-proxy-without-extend',
  setup(bundler) {
    const deprecated = "require('util')._extend";
    bundler.onLoad({ filter: /http-proxy[\\/]lib[\\/]http-proxy[\\/](common|index)\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (source.includes(deprecated))
        return { contents: unmapped(source.replace(deprecated, 'Object.assign')) };
      return { errors: [{ text: `${path} no longer has ${deprecated}. Update or remove this plugin.` }] };
    });
  },
};

export function writeNotices(metafiles, file) {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const folders = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
  );
  const notices = [...folders].map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), 'utf8').trim();
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = readdirSync(join(root, folder)).filter((entry) =>
      /^(licen[cs]e|notice|copying)/i.test(entry),
    );
    return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
  });
  writeFileSync(join(root, file), `${notices.sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
