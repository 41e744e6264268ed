// Checks the import graph of the whole repository with dependency-cruiser.
import { join } from 'node:path';
import { allExtensions, cruise } from 'dependency-cruiser';
import { root } from './processes.js';

const FOLDERS = ['apps', 'packages', 'test', 'bench', 'scripts'];

/** Each folder of the gateway may import only those before it. The files beside them put it all together. */
const GATEWAY_LAYERS = [
  ...['metrics', 'bodies', 'wire', 'traces', 'collections', 'exchange', 'replies'],
  ...['files', 'transforms', 'state', 'webhooks', 'capture', 'scripts', 'websockets', 'grpc', 'forwarding'],
  ...['breakpoints', 'replays', 'interception', 'actions', 'plans', 'processes'],
];
const gatewayFolders = (names) => `^apps/gateway/src/(${names.join('|')})/`;

/** These are in dependency-cruiser's own format. */
const forbidden = [
  {
    name: 'no-circular',
    comment: 'Move what these files share into the one that the others already depend on.',
    severity: 'error',
    from: {},
    to: { circular: true },
  },
  {
    name: 'no-unresolved',
    comment: 'An import of our own code that cannot be followed could hide a cycle.',
    severity: 'error',
    from: {},
    to: { couldNotResolve: true, path: '^(\\.|@/|@understudy/)' },
  },
  ...[...GATEWAY_LAYERS, `(?!(${GATEWAY_LAYERS.join('|')})/)[^/]+`].map((folder, at) => ({
    name: 'gateway-layers',
    comment:
      "The gateway's folders depend one way, in the order of GATEWAY_LAYERS. A new one needs a place there.",
    severity: 'error',
    from: { path: gatewayFolders([folder]), pathNot: '\\.test\\.ts$' },
    to: {
      path: '^apps/gateway/src/',
      pathNot: gatewayFolders(at < GATEWAY_LAYERS.length ? GATEWAY_LAYERS.slice(0, at + 1) : ['-']),
    },
  })),
  {
    name: 'gateway-wire',
    comment: 'Outside of wire/, the gateway sees HTTP through wire/stream.ts.',
    severity: 'error',
    from: { path: '^apps/gateway/src/(?!wire/)' },
    to: { path: '^(node:)?(http|https|http2)$' },
  },
];

// With a version of TypeScript that it does not know, dependency-cruiser skips those files and reports success.
if (!allExtensions.some(({ extension, available }) => extension === '.ts' && available)) {
  throw new Error('dependency-cruiser cannot use the installed TypeScript. Update dependency-cruiser.');
}

const { output, exitCode } = await cruise(
  FOLDERS,
  {
    validate: true,
    ruleSet: { forbidden },
    outputType: 'err-long',
    // The compiler erases imports of types, and they must count too.
    tsPreCompilationDeps: true,
    exclude: { path: '(^|/)(node_modules|dist|generated|\\.next)/|next-env\\.d\\.ts$' },
    skipAnalysisNotInRules: true,
  },
  {
    alias: { '@': join(root, 'apps/web/src') },
    exportsFields: ['exports'],
    conditionNames: ['import', 'require', 'node', 'default'],
  },
);
console.log(output);
process.exitCode = exitCode;
