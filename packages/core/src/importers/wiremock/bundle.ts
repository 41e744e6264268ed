// A WireMock folder travels as one document, so that its rules and its files are saved together or not at all.
import type { Skipped } from '../../api/imports';
import { decodeBase64 } from '../../http/base64';
import { stringifyJson } from '../../json/stringify';
import { type JsonValue, isJsonObject } from '../../json/value';
import { unreadable } from '../document/broken';
import { fieldAt, listAt, membersAt, textAt } from '../document/fields';
import { Refusal } from '../../errors';
import { decodeText } from '../document/decode';
import { firstJsonValue } from '../document/mend';
import { readDocument, tryLenientJson } from '../document/read-document';
import type { Note } from '../exchanges/literal-response';

/** WireMock reads a file's first value and no further, so a stray brace at its end goes unnoticed there. */
export function readMappingFile(bytes: Uint8Array, maxDepth: number, note: Note): JsonValue {
  try {
    return readDocument(bytes, maxDepth);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const first = tryLenientJson(firstJsonValue(decodeText(bytes)), maxDepth);
    if (first === undefined) throw error;
    note('What follows its first JSON value was left out, as WireMock leaves it.');
    return first;
  }
}

/** `files` has each body file in base64, by its path below `__files`. `leftOut` is what stayed in the folder. */
export function bundleWireMock(
  sources: { path: string; document: JsonValue }[],
  files: ReadonlyMap<string, string>,
  leftOut: Skipped[],
): string {
  const mappings = sources.flatMap(({ path, document }) =>
    (mappingsIn(document) ?? [document]).map((mapping, at, all) => ({
      ...(isJsonObject(mapping) && mapping),
      __source: all.length > 1 ? `${path}, mapping ${at + 1}` : path,
    })),
  );
  return stringifyJson({ mappings, __files: Object.fromEntries(files), __leftOut: leftOut });
}

/** Undefined for a document that is not WireMock's. */
export function mappingsIn(document: JsonValue): JsonValue[] | undefined {
  const isMapping = (value: JsonValue | undefined): boolean =>
    isJsonObject(fieldAt(value, 'request')) && isJsonObject(fieldAt(value, 'response'));
  if (Array.isArray(fieldAt(document, 'mappings'))) return listAt(document, 'mappings');
  if (Array.isArray(document)) return isMapping(document[0]) ? document : undefined;
  return isMapping(document) ? [document] : undefined;
}

export function leftOutIn(document: JsonValue): Skipped[] {
  return listAt(document, '__leftOut').map((line) => ({
    item: textAt(line, 'item') ?? '',
    reason: textAt(line, 'reason') ?? '',
  }));
}

export function filesIn(document: JsonValue): Map<string, Uint8Array> {
  return new Map(
    membersAt(document, '__files').map(([path, encoded]) => {
      try {
        return [path, decodeBase64(textAt(encoded) ?? '?')];
      } catch {
        throw unreadable(`"${path.slice(0, 200)}" in __files is not base64.`);
      }
    }),
  );
}
