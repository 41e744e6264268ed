// Prisma's own `migrate` needs a native engine that it downloads. The WebAssembly one is an ordinary package.
import { readFile } from 'node:fs/promises';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';

async function loadEngine(schema) {
  const binary = new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm'));
  const { instance } = await WebAssembly.instantiate(await readFile(binary), {
    './schema_engine_bg.js': bindings,
  });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();

  // Comparing two schemas reads no database, but the engine insists on opening one.
  const succeed = (value) => async () => ({ ok: true, value, map() {}, flatMap() {} });
  const adapter = { provider: 'postgres', adapterName: 'none', errorRegistry: { consumeError() {} } };
  const connection = {
    ...adapter,
    queryRaw: succeed({ columnNames: [], columnTypes: [], rows: [] }),
    executeRaw: succeed(0),
    executeScript: succeed(),
    startTransaction: succeed(),
    dispose: succeed(),
  };
  return bindings.SchemaEngine.new({ datamodels: [['schema.prisma', schema]] }, () => {}, {
    ...adapter,
    connect: succeed(connection),
    connectToShadowDb: succeed(connection),
  });
}

const target = (content) =>
  content === undefined
    ? { tag: 'empty' }
    : { tag: 'schemaDatamodel', files: [{ path: 'schema.prisma', content }] };

/** The SQL that turns one Prisma schema (or an empty database) into another; undefined if they agree. */
export async function schemaDiff(from, to) {
  const engine = await loadEngine(to);
  const { exitCode, stdout } = await engine.diff({
    from: target(from),
    to: target(to),
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  return exitCode === 0 ? undefined : `${stdout.trimEnd()}\n`;
}
