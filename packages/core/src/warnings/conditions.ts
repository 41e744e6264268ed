import { textsIn } from '../conditions/equality';
import type { ConditionInput } from '../conditions/schema';
import { compareNumbers, isNumber } from '../json/numbers';
import { isJson } from '../json/parse';
import { type JsonValue, isJsonObject } from '../json/value';
import { warningOfTimeFormat } from './handlebars';
import { hasWildcard, regexMeantBy } from './patterns';

export type Warn = (path: string, message: string) => void;

const SCHEMA_KEYWORD =
  /^(\$.*|x-.*|id|type|enum|const|format|pattern|required|(additional|pattern|unevaluated)?[Pp]roperties|(additional|prefix|unique|unevaluated)?[Ii]tems|contains|propertyNames|depend(encies|entRequired|entSchemas)|m(in|ax)(imum|Length|Items|Properties|Contains)|exclusiveM(in|ax)imum|multipleOf|(all|any|one)Of|not|if|then|else|definitions|title|description|default|examples?|deprecated|(read|write)Only|content\w+|discriminator|xml|externalDocs)$/;

export function warnOfOwnHeader(name: string, path: string, warn: Warn): void {
  if (/^(x-understudy-|proxy-authorization$)/i.test(name))
    warn(path, 'This header is for Understudy, and no rule sees it. To match a session, use "session"');
}

export function warnOfCondition(condition: ConditionInput, path: string, warn: Warn): void {
  const at: Warn = (field, message) => {
    warn(`${path}.${field}`, message);
  };
  warnOfSubject(condition, at);
  warnOfTests(condition, at);
  if (condition.not) warnOfCondition(condition.not, `${path}.not`, warn);
  for (const field of ['anyOf', 'allOf', 'where'] as const) {
    condition[field]?.forEach((inner, index) => warnOfCondition(inner, `${path}.${field}.${index}`, warn));
  }
}

function warnOfSubject(condition: ConditionInput, warn: Warn): void {
  const { json, dialect, header, query, form, graphql, url, equals, contains, ignoreCase } = condition;
  warnOfOwnHeader(header ?? '', 'header', warn);
  if (!dialect && json?.endsWith('.length') && equals !== undefined)
    warn('json', 'This is a member named "length". For the size of a list, use "count"');
  if (!dialect && json === '$' && typeof equals === 'string' && /^\s*[[{]/.test(equals) && isJson(equals))
    warn('equals', 'This is text that holds JSON. Give the value itself, without quotes around it');
  if (Array.isArray(equals) && typeof (header ?? query ?? form) === 'string')
    warn(
      'equals',
      'Each value is compared on its own, as JSON. For a name that repeats, write a condition for each value',
    );
  if (
    graphql === 'kind' &&
    typeof equals === 'string' &&
    !/^(query|mutation|subscription)$/.test(ignoreCase ? equals.toLowerCase() : equals)
  )
    warn('equals', 'A kind is query, mutation or subscription');
  if (url === 'path' && [equals, contains].some((text) => typeof text === 'string' && text.includes('?')))
    warn('url', 'A path has no query. For both, write "url": true');
}

function warnOfTests(condition: ConditionInput, warn: Warn): void {
  for (const field of ['equals', 'like', 'contains'] as const) {
    const given = condition[field] ?? null;
    const hasWildcards = [...textsIn(given)].some(hasWildcard);
    const matches =
      typeof given === 'string' && !condition.url && !given.includes('{{any') && regexMeantBy(given);
    if (matches)
      warn(
        field,
        `This is compared as plain text. For a pattern, write "matches": ${JSON.stringify(matches)}`,
      );
    else if (hasWildcards && field !== 'like') warn(field, 'Wildcards such as {{any}} work only in "like"');
  }
  if (/^\/.+\/[gimsu]+$|^\/\^.*\/$/.test(condition.matches ?? ''))
    warn(
      'matches',
      'The slashes are taken as part of the pattern. Leave them out, and use "ignoreCase" for /i',
    );
  const [least, most] = [condition.gt ?? condition.gte, condition.lt ?? condition.lte];
  if (isNumber(least) && isNumber(most) && compareNumbers(least, most) > 0)
    warn(
      condition.lt === undefined ? 'lte' : 'lt',
      'No number is within both bounds. For one or the other, use "anyOf"',
    );
  const ofFormat = warningOfTimeFormat(condition.timeFormat ?? '');
  if (ofFormat) warn('timeFormat', ofFormat);
  const [stray] = strayKeywordsIn(condition.schema);
  if (stray !== undefined) warn('schema', `"${stray}" is no keyword of JSON Schema, and is ignored`);
}

function* strayKeywordsIn(schema: JsonValue | undefined): Generator<string> {
  if (!isJsonObject(schema)) return;
  yield* Object.keys(schema).filter((keyword) => !SCHEMA_KEYWORD.test(keyword));
  const { properties, items } = schema;
  for (const inner of [items, ...(isJsonObject(properties) ? Object.values(properties) : [])])
    yield* strayKeywordsIn(inner);
}
