// The matchers that hold a whole document: JSON, XML, or a schema.
import type { ConditionInput } from '../../conditions/schema';
import { escapeWildcards, wildcard } from '../../conditions/wildcards';
import { stringifyJson } from '../../json/stringify';
import { type JsonValue, isJsonObject, membersOf, objectOf } from '../../json/value';
import { DEFAULT_LIMITS } from '../../limits';
import { fromJavaRegex } from '../../match/java-regex';
import { type Field, fieldAt, listAt, textAt } from '../document/fields';
import { tryLenientJson } from '../document/read-document';
import type { Note } from '../exchanges/literal-response';

const JSON_UNIT = new Map([
  ['ignore', wildcard()],
  ['ignore-element', wildcard('optional')],
  ['any-string', wildcard('text')],
  ['any-number', wildcard('number')],
  ['any-boolean', wildcard('boolean')],
]);

/** WireMock takes a flag in quotes too. */
export function isOn(matcher: Field, flag: string): boolean {
  return textAt(matcher, flag) === 'true';
}

/** What is never compared here, so that exempting it changes nothing. */
const UNCOMPARED =
  /^(NAMESPACE_PREFIX|XML_(VERSION|STANDALONE|ENCODING)|(HAS_)?DOCTYPE_\w+|ATTR_VALUE_EXPLICITLY_SPECIFIED)$/;

function documentIn(given: Field): Field {
  return typeof given === 'string' ? tryLenientJson(given, DEFAULT_LIMITS.jsonDepth) : given;
}

/** `change` gives undefined for a value to leave out. */
function mapped(
  value: JsonValue,
  change: (text: string, key?: string) => string | undefined,
  key?: string,
): Field {
  if (typeof value === 'string') return change(value, key);
  if (Array.isArray(value)) return value.map((element) => mapped(element, change) ?? null);
  if (!isJsonObject(value)) return value;
  const members = membersOf(value).map(([name, member]) => [name, mapped(member, change, name)] as const);
  return objectOf(
    new Map(members.flatMap(([name, member]) => (member === undefined ? [] : [[name, member] as const]))),
  );
}

/** Undefined for text that is not JSON. */
export function equalJson(matcher: Field): ConditionInput | undefined {
  const value = documentIn(fieldAt(matcher, 'equalToJson'));
  if (value === undefined) return undefined;
  const withWildcard = (text: string): string => {
    const [, name = '', pattern = ''] = /^[$#]\{json-unit\.([\w-]+)\}(.*)$/s.exec(text) ?? [];
    return name === 'regex'
      ? `{{any /${fromJavaRegex(pattern)}/}}`
      : (JSON_UNIT.get(name) ?? escapeWildcards(text));
  };
  return {
    json: '$',
    ...(stringifyJson(value).includes('{json-unit.')
      ? { like: mapped(value, withWildcard) }
      : { equals: value }),
    ...(isOn(matcher, 'ignoreArrayOrder') && { ignoreOrder: true }),
    ...(isOn(matcher, 'ignoreExtraElements') && { ignoreExtra: true }),
  };
}

export function equalXml(matcher: Field, weakened: Note): ConditionInput {
  const xml = textAt(matcher, 'equalToXml') ?? '';
  const exempted = listAt(matcher, 'exemptedComparisons')
    .map((name) => textAt(name) ?? '')
    .filter((name) => !UNCOMPARED.test(name));
  if (exempted.length > 0)
    weakened(`"equalToXml" now also compares what it exempted: ${exempted.join(', ')}.`);
  const ignoreOrder = isOn(matcher, 'ignoreOrderOfSameNode') || 'names';
  if (!isOn(matcher, 'enablePlaceholders')) return { xpath: '/*', equals: xml, ignoreOrder };

  // A placeholder is the whole of a text or an attribute, so whatever its delimiters are, they reach from its start to its end.
  const placeholder =
    /(?<=[>"'])\s*[^\w\s<>"']{1,4}xmlunit\.(\w+)(?:\(([^<"]*)\))?[^\w\s<>"']{1,4}\s*(?=[<"'])/g;
  const like = escapeWildcards(xml).replace(placeholder, (_, name: string, pattern: string | undefined) => {
    if (name === 'matchesRegex') return `{{any /.*(?:${fromJavaRegex(pattern ?? '')}).*/}}`;
    return wildcard(name === 'isNumber' ? 'number' : name === 'isDateTime' ? 'text' : 'optional');
  });
  return { xpath: '/*', like, ignoreOrder };
}

export function schemaOf(matcher: Field): ConditionInput | undefined {
  const schema = documentIn(fieldAt(matcher, 'matchesJsonSchema'));
  if (!isJsonObject(schema)) return undefined;
  const draft = /^V([467])$/.exec(textAt(matcher, 'schemaVersion') ?? '')?.[1];
  const named = draft ? { $schema: `http://json-schema.org/draft-0${draft}/schema#`, ...schema } : schema;
  // Under the later drafts, WireMock checks no format.
  const checksFormats = textAt(named, '$schema')?.includes('draft-0') ?? false;
  return {
    body: true,
    schema: checksFormats ? named : mapped(named, (text, key) => (key === 'format' ? undefined : text)),
  };
}
