// Writes the types of `import … from 'understudy'`. It takes a while, so it is done only for packing.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { root } from './processes.js';

const outDir = join(root, 'dist/types');
const rootDir = join(root, 'packages');

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const options = {
  ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
  noEmit: false,
  incremental: false,
  tsBuildInfoFile: undefined,
  declaration: true,
  emitDeclarationOnly: true,
  // The sources are checked by `npm run types`.
  noCheck: true,
  typeRoots: [join(root, 'node_modules/@types')],
  outDir,
  rootDir,
};

/** An install has no workspace packages, so their names become relative paths. */
function withRelativeImports(text, sourcePath) {
  return text.replace(/(['"])(@understudy\/[^'"]+)\1/g, (_whole, quote, name) => {
    const { resolvedFileName } = ts.resolveModuleName(name, sourcePath, options, ts.sys).resolvedModule;
    const path = relative(dirname(sourcePath), resolvedFileName).replace(/\.ts$/, '');
    return quote + path.replaceAll(sep, '/') + quote;
  });
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

// TypeScript emits nothing for a file that it reached through node_modules, unless that is named too.
const reached = ts.createProgram([join(rootDir, 'client/src/testing/index.ts')], options);
const sources = reached
  .getSourceFiles()
  .filter(({ isDeclarationFile }) => !isDeclarationFile)
  .map(({ fileName }) => fileName);

rmSync(outDir, { recursive: true, force: true });
const { diagnostics } = ts
  .createProgram(sources, options, undefined, reached)
  .emit(undefined, (path, text, _mark, _onError, [source]) =>
    write(path, withRelativeImports(text, source.fileName)),
  );
// They describe a CommonJS file, and their imports have no extensions.
write(join(outDir, 'package.json'), '{ "type": "commonjs" }\n');

for (const { file, messageText } of diagnostics) {
  console.error(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  process.exitCode = 1;
}
