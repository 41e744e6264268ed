// A loose match has the whole query, the operation, and as much of the body as tells its request from the others.
import type { ConditionInput } from '../conditions/schema';
import { wildcard } from '../conditions/wildcards';
import type { Call } from '../http/call';
import { literalPattern } from '../importers/exchanges/literals';
import { type RequestTraits, type Trait, traitsOf } from '../importers/exchanges/request-traits';
import { tellApart } from '../importers/exchanges/tell-apart';
import { stepsTo } from '../json/compare';
import { canonicalNumber, isNumber } from '../json/numbers';
import { stringifyJson, textOf } from '../json/stringify';
import { type JsonValue, childOf, isJsonObject, membersOf } from '../json/value';
import { operationsOf } from '../conditions/graphql';
import type { Match } from '../match/schema';
import { withinLimits } from '../traffic/misses';
import { bodyConditions, hasWildcards, headConditions, placeOf, wanted } from './exact-match';
import type { RequestPattern } from './request-pattern';

const MAX_VALUE_LENGTH = 1500;

export interface Patterned {
  pattern: RequestPattern;
  /** One of the calls that it stands for. */
  call: Call;
}

/** For requests to one method and path, in the order to try them. */
export function looseMatches<Request extends Patterned>(
  requests: Request[],
): { request: Request; match: Match }[] {
  const byHead = new Map<string, (RequestTraits & { request: Request })[]>();
  for (const request of requests) {
    const head = stringifyJson([request.pattern.host, fixedConditions(request)]);
    byHead.set(head, [...(byHead.get(head) ?? []), { ...traitsOfPattern(request), request }]);
  }
  // Those that ask for an operation go before one that would take their calls.
  const groups = [...byHead].sort(([a], [b]) => b.length - a.length).map(([, group]) => group);

  return groups.flatMap((group) =>
    tellApart(group, true).flatMap(({ requests: alike, match }) =>
      alike.map(({ request }) => {
        const { pattern } = request;
        const isBare = Object.keys(pattern.query ?? {}).every((name) => name === '_');
        const where = [
          ...(isBare ? [{ query: true as const, like: { _: wildcard('optional') } }] : []),
          ...fixedConditions(request),
          ...(match.where ?? []),
          // No part of the body tells these apart, so all of it must.
          ...(alike.length > 1
            ? [{ query: true as const, ...wanted(pattern.query) }, ...bodyConditions(pattern.body)]
            : []),
        ];
        const { query, ...rest } = match;
        return {
          request,
          match: {
            ...placeOf(pattern),
            ...rest,
            ...(query && !isBare && { query }),
            ...(where.length > 0 && { where }),
          },
        };
      }),
    ),
  );
}

/** Matched even where there is no other request to tell it from: the operation, and the headers that choose the answer. */
function fixedConditions({ pattern, call }: Patterned): ConditionInput[] {
  const { body } = pattern;
  const value = body.kind === 'json' || body.kind === 'form' ? body.value : undefined;
  const field = (name: string): JsonValue | undefined =>
    typeof childOf(value, name) === 'string' ? childOf(value, name) : undefined;
  const operations: ConditionInput[] = [];
  if (childOf(value, 'jsonrpc') !== undefined && field('method'))
    operations.push({ json: '$.method', ...wanted(field('method') ?? '') });
  if (body.kind === 'form' && field('Action'))
    operations.push({ form: 'Action', ...wanted(field('Action') ?? '') });
  for (const { name } of withinLimits(() => operationsOf(call))?.slice(0, 10) ?? []) {
    const query = field('query');
    if (name !== undefined) operations.push({ graphql: 'name', equals: name });
    else if (query !== undefined) operations.push({ json: '$.query', ...wanted(query) });
  }
  return [...headConditions(pattern), ...operations];
}

function traitsOfPattern({ pattern, call }: Patterned): RequestTraits {
  const { body, query } = pattern;
  const isPlain = !hasWildcards(stringifyJson(body));
  const content = { contentType: call.body?.contentType, body: call.body?.bytes };
  const own = isPlain ? traitsOf({ method: '', pathAndQuery: '', ...content }, () => undefined) : undefined;
  const parameters = isJsonObject(query) ? membersOf(query).filter(([name]) => name !== '_') : [];
  const traits = [
    ...parameters.flatMap(([name, values]) => queryTraits(name, values)),
    ...(body.kind === 'json' || body.kind === 'form' ? leafTraits(body.value, [], body.kind) : []),
  ];
  return {
    identity: '',
    traits: new Map(traits.map((trait) => [trait.id, trait])),
    queryNames: parameters.map(([name]) => name),
    texts: body.kind === 'bytes' ? [] : (own?.texts ?? []),
  };
}

function queryTraits(name: string, values: JsonValue): Trait[] {
  return [values]
    .flat()
    .map(textOf)
    .flatMap((value): Trait[] => {
      if (value === wildcard('text') || value === wildcard('optional') || value === wildcard()) return [];
      const isLiteral = !hasWildcards(value) && value.length <= MAX_VALUE_LENGTH && !Array.isArray(values);
      const condition = (): Match =>
        isLiteral
          ? { query: { [name]: literalPattern(value) } }
          : { where: [{ query: name, ...wanted(value) }] };
      return [{ id: `query ${JSON.stringify([name, value])}`, kind: 'query', condition }];
    });
}

/** One for each scalar that is more than a wildcard. In `path`, null is any place of a list. */
function leafTraits(value: JsonValue, path: (string | null)[], kind: 'json' | 'form'): Trait[] {
  if (Array.isArray(value)) return value.flatMap((element) => leafTraits(element, [...path, null], kind));
  if (isJsonObject(value))
    return membersOf(value).flatMap(([key, member]) => leafTraits(member, [...path, key], kind));
  if (typeof value === 'string' && /^\{\{any( \w+)?\}\}$/.test(value)) return [];
  const [name] = path;
  const steps = path.map((key) => (key === null ? '[*]' : stepsTo([key]))).join('');
  const isSimple = !hasWildcards(value) && textOf(value).length <= MAX_VALUE_LENGTH && !path.includes(null);
  const condition = (): Match => {
    if (isSimple && (kind === 'json' || !name?.includes('['))) {
      return { json: path.reduceRight<JsonValue>((inner, key) => ({ [key ?? '']: inner }), value) };
    }
    return {
      where: [{ ...(kind === 'form' ? { form: name ?? '' } : { json: `$${steps}` }), ...wanted(value) }],
    };
  };
  const text = isNumber(value) ? canonicalNumber(value) : stringifyJson(value);
  return [{ id: steps + text, kind: name === 'id' && path.length === 1 ? 'volatile' : 'stable', condition }];
}
