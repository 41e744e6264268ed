// Preloaded into short-lived processes. The first to run a bundle leaves V8's compiled code for the others,
// as `module.enableCompileCache` does from Node 22 on.
const { isAscii } = require('node:buffer');
const { existsSync, readFileSync, renameSync, statSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const { basename, dirname, join } = require('node:path');
const { cachedDataVersionTag } = require('node:v8');
const { Script } = require('node:vm');

const BUNDLE = /\/dist\/(cli|api|gateway|worker|web)\.js$/;
const folder = process.env.TEST_RUN_FOLDER;
const usual = Module._extensions['.js'];

// NODE_OPTIONS takes no flags of V8, but a supervisor hands these on.
if (process.argv[2] === 'temporary') process.execArgv.push(...process.env.TEST_ROLE_FLAGS.split(' '));

Module._extensions['.js'] = (module, filename) => {
  if (!BUNDLE.test(filename)) return usual(module, filename);
  const cache = join(
    folder,
    `${basename(filename)}-${statSync(filename).mtimeMs}-${cachedDataVersionTag()}.v8`,
  );
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const [before, after] = Module.wrapper.map((text) => Buffer.from(text));
  const bytes = Buffer.concat([before, readFileSync(filename), after]);
  if (bytes.toString('latin1', before.length, before.length + 2) === '#!') bytes.write('//', before.length);
  // So long a text stays outside V8's heap if it is read as Latin-1.
  const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  const script = new Script(source, { filename, cachedData });
  if (!cachedData) {
    // At the end, when the functions that it came to call are compiled too.
    process.once('exit', (code) => {
      if (code !== 0 || !existsSync(folder)) return;
      writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
      renameSync(`${cache}.${process.pid}`, cache);
    });
  }
  script.runInThisContext()(
    module.exports,
    Module.createRequire(filename),
    module,
    filename,
    dirname(filename),
  );
};
