import { Refusal } from '../../errors';
import type { JsonValue } from '../../json/value';
import { unreadable } from './broken';
import { decodeText } from './decode';
import { asStrictJson, outOfFence, withPlainSpaces } from './mend';
import { readJson } from './read-json';
import { readYaml } from './read-yaml';

/** A file of JSON or YAML, with the digits of its numbers. Throws a Refusal that says where it is broken. */
export function readDocument(bytes: Uint8Array, maxDepth: number): JsonValue {
  return documentIn(outOfFence(decodeText(bytes)), maxDepth);
}

export function documentIn(text: string, maxDepth: number): JsonValue {
  const first = /\S/.exec(text)?.[0];
  if (first === undefined) throw unreadable("The file is empty. Send its bytes as the request's body.");
  if (first === '<')
    throw unreadable('The file is HTML or XML, not JSON or YAML. If it is a download, get the raw file.');
  // YAML that opens with a brace has keys without quotes. It would also pass much JSON that is plainly broken.
  const isJson = /^\s*(\[|\/[/*]|\{(?!\s*\w+:))/.test(text);
  return isJson ? readLenientJson(text, maxDepth) : readYaml(withPlainSpaces(text), maxDepth);
}

function readLenientJson(text: string, maxDepth: number): JsonValue {
  try {
    return readJson(text, maxDepth);
  } catch (error) {
    if (!(error instanceof Refusal) || error.code !== 'VALIDATION_FAILED') throw error;
    return readJson(asStrictJson(text), maxDepth);
  }
}

/** For JSON that a document holds as text. Undefined if it is none. */
export function tryLenientJson(text: string, maxDepth: number): JsonValue | undefined {
  try {
    return readLenientJson(text, maxDepth);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
