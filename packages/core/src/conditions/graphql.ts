import { parse } from 'graphql/language/parser.js';
import type { Call } from '../http/call';
import { essenceOf } from '../http/media-type';
import { type JsonValue, childOf } from '../json/value';

const MAX_TOKENS = 50_000;

export interface Operation {
  name: string | undefined;
  /** Undefined for a persisted query, which comes with no document. */
  kind: string | undefined;
}

const known = new WeakMap<Call, Operation[] | undefined>();

/** Those that a call asks to be run; a batch has several. Undefined if a document cannot be read. */
export function operationsOf(call: Call): Operation[] | undefined {
  if (!known.has(call)) known.set(call, read(call));
  return known.get(call);
}

function read(call: Call): Operation[] | undefined {
  const { body } = call;
  const inUrl = {
    query: call.query('query')[0] ?? null,
    operationName: call.query('operationName')[0] ?? null,
  };
  // An upload has the usual request in its part `operations`.
  const uploaded = body?.parts?.find(({ name }) => name === 'operations')?.body;
  if (uploaded && !uploaded.data) return undefined;
  const requests: JsonValue[] =
    body && essenceOf(body.contentType) === 'application/graphql'
      ? [{ ...inUrl, query: body.text }]
      : [(uploaded ?? body)?.fields?.value ?? inUrl].flat();
  const operations = requests.map((request) => operationsIn(request, call));
  return operations.every((each) => each !== undefined) ? operations.flat() : undefined;
}

function operationsIn(request: JsonValue, { budget }: Call): Operation[] | undefined {
  const [document, given] = [childOf(request, 'query'), childOf(request, 'operationName')];
  const chosen = typeof given === 'string' && given !== '' ? given : undefined;
  const isPersisted =
    chosen !== undefined || childOf(childOf(request, 'extensions'), 'persistedQuery') !== undefined;
  if (typeof document !== 'string') return isPersisted ? [{ name: chosen, kind: undefined }] : [];
  // Many APIs have a field named `query`, for words to search by.
  if (!document.includes('{')) return [];
  budget.spend(100 + document.length / 2);
  try {
    return parse(document, { noLocation: true, maxLexicalTokens: MAX_TOKENS })
      .definitions.flatMap((each) => ('variableDefinitions' in each && 'operation' in each ? each : []))
      .map(({ name, operation }) => ({ name: name?.value, kind: operation }))
      .filter(({ name }) => chosen === undefined || name === chosen);
  } catch {
    return undefined;
  }
}
