// A match can ask that something be there, and not that nothing else is: an agent's second turn holds all of its
// first. So the fuller requests go first, and each needs only to shut out those that come after it.
import { type JsonValue, childOf, isJsonObject, membersOf, objectOf } from '../../json/value';
import type { Match } from '../../match/schema';
import type { RequestTraits, Trait } from './request-traits';

/** Requests that one rule answers. There are several only where no match can tell them apart. */
export interface Distinction<Request> {
  requests: Request[];
  /** The traits that `match` asks for. */
  chosen: Trait[];
  match: Match;
}

const MAX_QUERY_NAMES = 100;
const MAX_EXCERPT_LENGTH = 4096;
const CONTEXT_LENGTH = 24;

/** For different requests to one path, in the order to try them. `wholeQuery` matches all of each one's query. */
export function tellApart<Request extends RequestTraits>(
  requests: Request[],
  wholeQuery: boolean,
): Distinction<Request>[] {
  const length = ({ texts }: Request): number => texts.reduce((sum, text) => sum + text.length, 0);
  const ordered = requests.toSorted((a, b) => b.traits.size - a.traits.size || length(b) - length(a));
  const holders = new Map<string, Request[]>();
  for (const request of ordered) {
    for (const id of request.traits.keys()) {
      const holding = holders.get(id) ?? [];
      holding.push(request);
      holders.set(id, holding);
    }
  }
  const holdersOf = ({ id }: Trait): Request[] => holders.get(id) ?? [];
  const queryNames = [...new Set(requests.flatMap((request) => request.queryNames))];

  const waiting = new Set(ordered);
  const distinctions: Distinction<Request>[] = [];
  for (const request of waiting) {
    waiting.delete(request);
    const required = [...request.traits.values()].filter(({ kind }) => wholeQuery && kind === 'query');
    const byRarity = [...request.traits.values()].sort((a, b) => holdersOf(a).length - holdersOf(b).length);

    // Those that the query leaves it to be confused with.
    const rarest = byRarity.find((trait) => wholeQuery && trait.kind === 'query');
    const peers = rarest ? holdersOf(rarest).filter((peer) => holdsAll(peer, required)) : ordered;
    const telling = byRarity
      .filter((trait) => !required.includes(trait) && peers.some((peer) => !peer.traits.has(trait.id)))
      .sort((a, b) => Number(a.kind === 'volatile') - Number(b.kind === 'volatile'));

    const [first] = telling;
    const chosen = first ? [...required, first] : required;
    let rivals = (first ? holdersOf(first) : peers).filter(
      (rival) => waiting.has(rival) && holdsAll(rival, chosen),
    );
    for (const trait of telling) {
      if (rivals.every((rival) => rival.traits.has(trait.id))) continue;
      chosen.push(trait);
      rivals = rivals.filter((rival) => rival.traits.has(trait.id));
    }

    const alike = first ? rivals : peers.filter((peer) => peer !== request);
    const bodyContains = alike.length > 0 ? excerptOf(request, alike, rivals) : undefined;
    const merged = bodyContains === undefined ? rivals : [];
    for (const rival of merged) waiting.delete(rival);

    const absent = wholeQuery && queryNames.length <= MAX_QUERY_NAMES ? queryNames : [];
    const present = new Set([request, ...merged].flatMap((each) => each.queryNames));
    const conditions: Match[] = [
      ...chosen.map(({ condition }) => condition()),
      ...absent.filter((name) => !present.has(name)).map((name) => ({ query: { [name]: null } })),
      bodyContains === undefined ? {} : { bodyContains },
    ];
    distinctions.push({ requests: [request, ...merged], chosen, match: conditions.reduce(combine, {}) });
  }
  return distinctions;
}

export function holdsAll({ traits }: RequestTraits, wanted: Trait[]): boolean {
  return wanted.every(({ id }) => traits.has(id));
}

/** A piece of the body that no rival has: if it will do, just where it parts from those that are like it. */
function excerptOf(
  { texts }: RequestTraits,
  alike: RequestTraits[],
  rivals: RequestTraits[],
): string | undefined {
  for (const [at, text] of texts.entries()) {
    // A window at the first difference mostly does. If not, the one at the last is tried.
    for (const [others, pick] of [
      [alike.slice(0, 20), Math.min],
      [alike, Math.max],
    ] as const) {
      const differing = others.map((other) => other.texts[at] ?? '').filter((other) => other !== text);
      if (differing.length === 0) continue;
      const parting = differing.map((other) => sharedStart(text, other)).reduce((a, b) => pick(a, b));
      const start = Math.max(0, parting - CONTEXT_LENGTH);
      const excerpt = text.slice(start, start + MAX_EXCERPT_LENGTH);
      const isTaken = ({ texts: theirs }: RequestTraits): boolean =>
        theirs.some((other) => other.includes(excerpt));
      if (excerpt !== '' && !rivals.some(isTaken)) return excerpt;
    }
  }
  return undefined;
}

function sharedStart(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

function combine(match: Match, more: Match): Match {
  return {
    ...match,
    ...more,
    ...(more.query && { query: { ...match.query, ...more.query } }),
    ...(more.where && { where: [...(match.where ?? []), ...more.where] }),
    ...(more.headers && { headers: { ...match.headers, ...more.headers } }),
    ...(more.json !== undefined && { json: unite(match.json, more.json) }),
  };
}

/** What a body must contain to contain both. */
export function unite(value: JsonValue | undefined, more: JsonValue): JsonValue {
  if (Array.isArray(value) && Array.isArray(more)) return [...value, ...more];
  if (!isJsonObject(value) || !isJsonObject(more)) return more;
  const united = membersOf(more).map(([key, member]) => [key, unite(childOf(value, key), member)] as const);
  return objectOf(new Map([...membersOf(value), ...united]));
}
