// Runs in a thread of its own. QuickJS is given no function of the host's, so a transform sees only its body.
import { parentPort } from 'node:worker_threads';
import { isJson, parseJson, restoreDigits, stringifyJson } from '@understudy/core';
import {
  type QuickJSWASMModule,
  RELEASE_SYNC,
  newQuickJSWASMModuleFromVariant,
  newVariant,
} from 'quickjs-emscripten';
import { type Job, MEMORY_LIMIT_BYTES, type Outcome, TIME_LIMIT_MS, jobSchema } from './protocol';

// Node's types leave WebAssembly to those of the browser.
declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => object };

const PAGE_BYTES = 65_536;
/** The module's own stack and data. */
const MODULE_BYTES = 6 * 1024 * 1024;
const STACK_BYTES = 256 * 1024;

/** The first character of its result tells text from JSON. It is made before the user's source can run. */
const HARNESS = `(() => {
  const { parse, stringify } = JSON;
  return (source, quoted, isJson) => {
    const text = parse(quoted);
    const body = isJson ? parse(text) : text;
    const result = (0, eval)(source)(body);
    if (result instanceof Promise) throw new Error('it returned a promise; return the body itself');
    if (typeof result === 'string' && !(isJson && typeof body === 'string')) return stringify('t' + result);
    const json = stringify(result);
    if (json === undefined) throw new Error('it returned nothing; end it with "return body"');
    return stringify('j' + json);
  };
})()`;

/** QuickJS miscounts its own allocations under WebAssembly, so the bound is set on the memory itself. */
function loadEngine(): Promise<QuickJSWASMModule> {
  const maximum = (MEMORY_LIMIT_BYTES + MODULE_BYTES) / PAGE_BYTES;
  const wasmMemory = new WebAssembly.Memory({ initial: 256, maximum });
  return newQuickJSWASMModuleFromVariant(newVariant(RELEASE_SYNC, { wasmMemory }));
}

/** Disposes of nothing when it throws: an engine that has failed is thrown away whole. */
function evaluate(engine: QuickJSWASMModule, { source, text }: Job, json: boolean): string {
  const runtime = engine.newRuntime({ maxStackSizeBytes: STACK_BYTES });
  const context = runtime.newContext();
  const harness = context.unwrapResult(context.evalCode(HARNESS));
  // Text travels as JSON both ways, because the bridge ends a string at its first NUL.
  const args = [context.newString(source), context.newString(JSON.stringify(text))];

  const deadline = performance.now() + TIME_LIMIT_MS;
  runtime.setInterruptHandler(() => performance.now() > deadline);
  const result = context.unwrapResult(
    context.callFunction(harness, context.undefined, ...args, json ? context.true : context.false),
  );
  const output = String(JSON.parse(context.getString(result)));
  for (const handle of [result, ...args, harness, context, runtime]) handle.dispose();
  return output;
}

function transform(engine: QuickJSWASMModule, job: Job): string {
  const json = isJson(job.text);
  const output = evaluate(engine, job, json);
  const text = output.slice(1);
  if (text.length > job.maxLength) {
    throw new Error(`its result has more than ${job.maxLength} characters (UNDERSTUDY_MAX_BODY_BYTES)`);
  }
  if (!json || output.startsWith('t')) return text;
  const options = { maxDepth: job.maxJsonDepth };
  return stringifyJson(restoreDigits(parseJson(text, options), parseJson(job.text, options)));
}

function describe(error: unknown): string {
  const message = error instanceof Error ? error.message : '';
  if (message === 'interrupted') return `it ran for more than ${TIME_LIMIT_MS} ms`;
  // With no memory left to make an error from, QuickJS throws null.
  const exhausted = /^(null)?$|out of memory|out of bounds/.test(message);
  return exhausted ? `it used more than ${MEMORY_LIMIT_BYTES / 1024 / 1024} MiB` : message.slice(0, 500);
}

let engine = loadEngine();

async function answer(message: unknown): Promise<Outcome> {
  try {
    return { text: transform(await engine, jobSchema.parse(message)) };
  } catch (error) {
    await (engine = loadEngine());
    return { failure: describe(error) };
  }
}

parentPort?.on(
  'message',
  (message) => void answer(message).then((outcome) => parentPort?.postMessage(outcome)),
);
void engine.then(() => parentPort?.postMessage('ready'));
