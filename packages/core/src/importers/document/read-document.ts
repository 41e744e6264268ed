import type { JsonValue } from '../../json/value';
import { unreadable } from './broken';
import { decodeText } from './decode';
import { readJson } from './read-json';
import { readYaml } from './read-yaml';

/** A file of JSON or YAML, with the digits of its numbers. Throws a Refusal that says where it is broken. */
export function readDocument(bytes: Uint8Array, maxDepth: number): JsonValue {
  const text = decodeText(bytes);
  const first = /\S/.exec(text)?.[0];
  if (first === undefined) throw unreadable("The file is empty. Send its bytes as the request's body.");
  if (first === '<')
    throw unreadable('The file is HTML or XML, not JSON or YAML. If it is a download, get the raw file.');
  // YAML that opens with a brace has keys without quotes. It would also pass much JSON that is plainly broken.
  const isJson = /^\s*(\[|\{(?!\s*\w+:))/.test(text);
  return isJson ? readJson(text, maxDepth) : readYaml(text, maxDepth);
}
