import { isJson, parseJson } from '../../json/parse';
import { type JsonValue, isJsonObject, membersOf, objectOf } from '../../json/value';
import { DEFAULT_LIMITS } from '../../limits';
import type { Match } from '../../match/schema';
import { type Field, fieldAt, listAt, membersAt, textAt } from '../document/fields';
import type { Note } from '../exchanges/literal-response';
import { unite } from '../exchanges/tell-apart';
import { nameOf } from './patterns';

export interface Losses {
  /** For a matcher that is now a little looser. */
  weakened: Note;
  /** For one that has no counterpart, by a description of it. */
  unmatched: Note;
}

const STEPS = String.raw`((?:\.[\w-]+)*)`;
const PLAIN_PATH = new RegExp(String.raw`^\$${STEPS}$`);
const FILTER = new RegExp(String.raw`^\$${STEPS}\[\?\(@${STEPS}\s*==\s*(?:'([^'\\]*)'|([\w.-]+))\s*\)\]$`);

export function bodyMatchOf(request: Field, losses: Losses): Pick<Match, 'json' | 'bodyContains'> {
  const match: Pick<Match, 'json' | 'bodyContains'> = {};
  for (const pattern of listAt(request, 'bodyPatterns')) {
    const json = jsonOf(pattern, losses.weakened);
    const exact = fieldAt(pattern, 'caseInsensitive') === true ? undefined : textAt(pattern, 'equalTo');
    const text = textAt(pattern, 'contains') ?? exact;
    if (json !== undefined) match.json = unite(match.json, json);
    else if (text !== undefined && match.bodyContains === undefined) {
      match.bodyContains = text;
      if (exact !== undefined)
        losses.weakened('"equalTo" now also matches a body that has more around that text.');
    } else losses.unmatched(`${text === undefined ? '' : 'a second '}${nameOf(pattern)} on the body`);
  }
  for (const [name, matcher] of membersAt(request, 'formParameters')) {
    const value = textAt(matcher, 'equalTo');
    if (value === undefined || name.includes('['))
      losses.unmatched(`${nameOf(matcher)} on the form field "${name}"`);
    else match.json = unite(match.json, { [name]: value });
  }
  return match;
}

function jsonOf(pattern: JsonValue, weakened: Note): Field {
  const written = fieldAt(pattern, 'equalToJson');
  if (written === undefined) return jsonAtPath(fieldAt(pattern, 'matchesJsonPath'), weakened);
  const value = typeof written === 'string' ? parsed(written) : written;
  if (!['ignoreExtraElements', 'ignoreArrayOrder'].every((flag) => fieldAt(pattern, flag) === true)) {
    weakened('"equalToJson" now also matches a body that has more, or has its lists in another order.');
  }
  return value === undefined ? undefined : withoutPlaceholders(value, weakened);
}

/** Only a path of plain names that is compared with one value. */
function jsonAtPath(matcher: Field, weakened: Note): Field {
  const nested = (steps: string, value: JsonValue): JsonValue =>
    steps
      .split('.')
      .slice(1)
      .reduceRight<JsonValue>((inner, name) => ({ [name]: inner }), value);

  const [, outer, inner = '', text, bare = ''] = FILTER.exec(textAt(matcher) ?? '') ?? [];
  if (outer === '') {
    const value = text ?? parsed(bare);
    return value === undefined ? undefined : nested(inner, value);
  }
  const [, steps] = PLAIN_PATH.exec(textAt(matcher, 'expression') ?? '') ?? [];
  const equalTo = textAt(matcher, 'equalTo');
  if (steps === undefined || equalTo === undefined) return undefined;
  // WireMock compares text, so it takes 5 and "5" alike.
  const scalar = /^[-\dtf]/.test(equalTo) ? parsed(equalTo) : undefined;
  if (scalar !== undefined) weakened(`"matchesJsonPath" now matches ${equalTo} only without quotes.`);
  return nested(steps, scalar ?? equalTo);
}

function withoutPlaceholders(value: JsonValue, weakened: Note): JsonValue {
  const isKept = (inner: JsonValue): boolean => {
    const isPlaceholder = typeof inner === 'string' && inner.startsWith('${json-unit.');
    if (isPlaceholder)
      weakened('A field with a json-unit placeholder now matches anything, or nothing at all.');
    return !isPlaceholder;
  };
  if (Array.isArray(value))
    return value.filter(isKept).map((element) => withoutPlaceholders(element, weakened));
  if (!isJsonObject(value)) return value;
  const kept = membersOf(value).filter(([, member]) => isKept(member));
  return objectOf(new Map(kept.map(([name, member]) => [name, withoutPlaceholders(member, weakened)])));
}

function parsed(text: string): Field {
  return isJson(text) ? parseJson(text, { maxDepth: DEFAULT_LIMITS.jsonDepth }) : undefined;
}
