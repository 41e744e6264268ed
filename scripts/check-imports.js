// Checks the import graph of the whole repository with dependency-cruiser.
import { join } from 'node:path';
import { allExtensions, cruise } from 'dependency-cruiser';
import { root } from './processes.js';

const FOLDERS = ['apps', 'packages', 'test', 'bench', 'scripts'];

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
