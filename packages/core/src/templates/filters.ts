import { FORMS } from '../conditions/wildcards';
import { encodeBase64 } from '../http/base64';
import { encodeComponent } from '../http/percent-encoding';
import { numberIn } from '../json/numbers';
import { textOf } from '../json/stringify';
import type { JsonValue } from '../json/value';

export type Filter = (value: JsonValue, argument: number) => JsonValue | undefined;

/** What may follow a placeholder's `|`. */
export const FILTERS: ReadonlyMap<string, Filter> = new Map<string, Filter>([
  ['number', (value) => numberIn(typeof value === 'string' ? value.trim() : value)],
  ['url', (value) => encodeComponent(textOf(value))],
  ['base64', (value) => encodeBase64(textOf(value))],
  ['uuid', (value, index) => uuidsIn(textOf(value))[index]],
]);

export function uuidsIn(text: string): string[] {
  return text.match(new RegExp(FORMS.uuid, 'g')) ?? [];
}
