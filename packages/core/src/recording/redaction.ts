// What a recording must not hold of its responses.
import { encodeComponent } from '../http/percent-encoding';
import { tryJson } from '../json/parse';
import { type Span, visitScalars } from '../json/spans';
import type { JsonValue } from '../json/value';
import { DEFAULT_LIMITS } from '../limits';
import { quoteRegex } from '../match/regex';
import { withinLimits } from '../traffic/misses';
import { REDACTED } from '../traffic/stored';
import type { FieldList } from './options';
import { KNOWN_SECRET, isSecret, namedValuesIn } from './volatile';

/** Each is looked for in every request and response. */
const MAX_FOLLOWED_SECRETS = 200;

export interface Edit extends Span {
  text: string;
  /** For a mask, what it hides. */
  field?: string;
}

/** The whole text if it is JSON, or else each line of a stream that is. */
export function* documentsIn(text: string): Generator<{ value: JsonValue; source: string; offset: number }> {
  const read = (source: string): JsonValue | undefined =>
    withinLimits(() => tryJson(source, DEFAULT_LIMITS.jsonDepth));
  const whole = read(text);
  if (whole !== undefined) yield { value: whole, source: text, offset: 0 };
  for (const { 1: prefix = '', 2: source = '', index } of whole === undefined
    ? text.matchAll(/^(data: ?)?([[{].*)$/gm)
    : []) {
    const value = read(source);
    if (value !== undefined) yield { value, source, offset: index + prefix.length };
  }
}

/** The masks for the fields that are named, and for those that hold tokens. */
export function masksIn(text: string, named: FieldList): Edit[] {
  const masks: Edit[] = [];
  let isJson = false;
  for (const { value, source, offset } of documentsIn(text)) {
    isJson = true;
    const isNamed = named.within(value);
    visitScalars(source, (location, { start, end }) => {
      // A secret may come with its expiry, as `{"value": …}`.
      const field = String(location.findLast((key) => typeof key === 'string' && key !== 'value') ?? '');
      const isText = source[start] === '"';
      const isHidden =
        (isText && isSecret(field, source.slice(start + 1, end - 1))) ||
        (/["\d-]/.test(source.charAt(start)) &&
          !named.isEmpty &&
          location.some((_, at) => isNamed(location.slice(0, at + 1))));
      const quote = Number(isText);
      if (isHidden)
        masks.push({
          start: offset + start + quote,
          end: offset + end - quote,
          text: isText ? REDACTED : '0',
          field,
        });
    });
  }
  // In JSON, these are the names within its strings: a URL's parameters, or more JSON.
  for (const { name, ...span } of namedValuesIn(text)) {
    if (isJson && !/(=|\\")$/.test(text.slice(span.start - 2, span.start))) continue;
    const value = text.slice(span.start, span.end);
    // Prose and code have `password=` and the like too, but hardly before anything that could be one.
    if (named.has(name) || (isSecret(name, value) && isFollowable(value)))
      masks.push({ ...span, text: REDACTED, field: name });
  }
  for (const { 0: token, index } of text.matchAll(new RegExp(KNOWN_SECRET, 'g'))) {
    masks.push({ start: index, end: index + token.length, text: REDACTED, field: 'a token' });
  }
  return masks;
}

/** Whether it can be masked wherever it turns up, with no harm to the words around it. */
function isFollowable(value: string): boolean {
  return value.length >= 16 || (value.length >= 8 && /\d/.test(value));
}

/** Finds these values anywhere. Undefined if there are none. */
export function finderOf(secrets: Iterable<string>): RegExp | undefined {
  const followed = [...new Set(secrets)]
    .filter((secret) => isFollowable(secret) && secret.length <= 4096)
    .slice(0, MAX_FOLLOWED_SECRETS);
  if (followed.length === 0) return undefined;
  const spellings = followed.flatMap((secret) => [secret, encodeComponent(secret)]);
  return new RegExp(
    [...new Set(spellings)]
      .sort((a, b) => b.length - a.length)
      .map(quoteRegex)
      .join('|'),
    'g',
  );
}
