// One tree for both dialects of JSONPath: RFC 9535, and that of the Jayway library, which WireMock uses.
import type { RE2JS } from 're2js';
import type { JsonValue } from '../json/value';

export const MAX_PATH_LENGTH = 1000;

export interface JsonPath {
  segments: Segment[];
  /** Jayway's final call, as in `$.items.length()`. */
  call?: string | undefined;
}

export interface Segment {
  /** It applies to every value below as well, as `..` does. */
  descends: boolean;
  selectors: Selector[];
}

export type Selector =
  | { kind: 'name'; name: string }
  | { kind: 'index'; index: number }
  | { kind: 'slice'; start?: number | undefined; stop?: number | undefined; step?: number | undefined }
  | { kind: 'wildcard' }
  /** Where `testsObject`, an object is itself put to the test, and not each of its members. */
  | { kind: 'filter'; test: Expression; testsObject: boolean };

export type Expression =
  | { kind: 'literal'; value: JsonValue }
  | { kind: 'query'; fromRoot: boolean; path: JsonPath }
  | { kind: 'not'; operand: Expression }
  | { kind: 'and' | 'or'; left: Expression; right: Expression }
  /** Where `lenient`, text equals the number that it spells. */
  | { kind: 'compare'; operator: string; left: Expression; right: Expression; lenient: boolean }
  | { kind: 'function'; name: string; argument: Expression }
  /** A pattern that is an expression is known only when the path is applied. */
  | { kind: 'regex'; subject: Expression; pattern: RE2JS | Expression; whole: boolean; eachElement: boolean };

/** Whether it can select no more than one value. */
export function isSingular({ segments }: JsonPath): boolean {
  return segments.every(
    ({ descends, selectors: [only, other] }) =>
      !descends && !other && (only?.kind === 'name' || only?.kind === 'index'),
  );
}

export function hasFilter({ segments }: JsonPath): boolean {
  return segments.some(({ selectors }) => selectors.some(({ kind }) => kind === 'filter'));
}
