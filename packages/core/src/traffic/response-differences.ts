import type { ReplayDifference } from '../api/traffic-replay';
import { Refusal } from '../errors';
import { parseJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import { type JsonValue, isJsonObject } from '../json/value';
import type { HeaderMap } from './header-map';

export interface ComparedResponse {
  status: number | null;
  errorCode: string | null;
  responseHeaders: HeaderMap;
  responseBody: Uint8Array;
}

const MAX_DIFFERENCES = 200;
const MAX_VALUE_LENGTH = 16 * 1024;
const MAX_COMPARED_BYTES = 1024 * 1024;
/** These differ between any two answers. */
const IGNORED_HEADERS = ['date', 'connection', 'keep-alive'];

/** JSON is compared field by field, whatever its spacing and the order of its keys; other bodies whole. */
export function responseDifferences(from: ComparedResponse, to: ComparedResponse): ReplayDifference[] {
  const found: ReplayDifference[] = [];
  const compare = (path: string, was: JsonValue | undefined, is: JsonValue | undefined): void => {
    if (found.length >= MAX_DIFFERENCES) return;
    if ((isJsonObject(was) && isJsonObject(is)) || (Array.isArray(was) && Array.isArray(is))) {
      const [before, after] = [new Map(Object.entries(was)), new Map(Object.entries(is))];
      for (const key of new Set([...before.keys(), ...after.keys()])) {
        compare(`${path}.${key}`, before.get(key), after.get(key));
      }
      return;
    }
    const [a = '', b = ''] = [was, is].map((value) => (value === undefined ? '' : stringifyJson(value)));
    if (a === b) return;
    found.push(
      a.length + b.length > MAX_VALUE_LENGTH ? { path, omitted: true } : { path, from: was, to: is },
    );
  };

  compare('status', from.status, to.status);
  compare('errorCode', from.errorCode, to.errorCode);
  compare('responseHeaders', lasting(from.responseHeaders), lasting(to.responseHeaders));
  const [was, is] = [from.responseBody, to.responseBody];
  if (was.length === is.length && was.every((byte, at) => byte === is[at])) return found;
  const [before, after] = [contentOf(was), contentOf(is)];
  if (before === undefined || after === undefined) found.push({ path: 'responseBody', omitted: true });
  else compare('responseBody', before, after);
  return found.slice(0, MAX_DIFFERENCES);
}

function lasting(headers: HeaderMap): HeaderMap {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !IGNORED_HEADERS.includes(name)));
}

/** JSON's value, or else text. Undefined for what is binary or large. */
function contentOf(bytes: Uint8Array): JsonValue | undefined {
  if (bytes.length > MAX_COMPARED_BYTES) return undefined;
  const text = new TextDecoder().decode(bytes);
  if (/[\0\uFFFD]/.test(text)) return undefined;
  try {
    return parseJson(text);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof Refusal) return text;
    throw error;
  }
}
