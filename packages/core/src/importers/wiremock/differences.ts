// Where rules cannot do just as WireMock does, for reasons that lie in no one mapping.
import type { Skipped } from '../../api/imports';
import { Call } from '../../http/call';
import { splitQuery } from '../../http/query';
import { stringifyJson } from '../../json/stringify';
import type { JsonValue } from '../../json/value';
import { MatchIndex } from '../../match/match-index';
import { type PathPattern, compilePath } from '../../match/path-pattern';
import type { Match } from '../../match/schema';
import { type OrderKey, compareOrderKeys, orderKey } from '../../rules/order';
import { Mistake } from '../../rules/site';
import { membersAt, textAt } from '../document/fields';
import type { ImportedRule } from '../importer';

export interface Stub extends ImportedRule {
  mapping: JsonValue;
}

/** Most mappings of a file share these, so each gets one line for all of them. */
const LOOSER: { holdsFor: (stub: Stub) => boolean; reason: string }[] = [
  {
    holdsFor: ({ mapping, definition }) => {
      const [url, pattern] = ['url', 'urlPattern'].map((field) => textAt(mapping, 'request', field));
      if (url !== undefined) return splitQuery(url)[1] === '';
      return pattern !== undefined && definition.match.url === undefined && !/\.[*+]\)?\$?$/.test(pattern);
    },
    reason:
      'A "url" or "urlPattern" without a query now also answers calls that have one. Where that is meant, write "urlPath" or "urlPathPattern".',
  },
  {
    holdsFor: ({ mapping }) =>
      membersAt(mapping, 'request', 'headers').some(
        ([name, matcher]) =>
          /^content-type$/i.test(name) && textAt(matcher, 'equalTo')?.includes(';') === false,
      ),
    reason: '"equalTo" on Content-Type now also matches that type with parameters, such as a charset.',
  },
];

/** `stubs` are in the order of the file. */
export function differencesIn(stubs: Stub[]): Skipped[] {
  const enabled = stubs.filter(({ definition }) => definition.enabled);
  const looser = LOOSER.flatMap(({ holdsFor, reason }) => {
    const [first, ...others] = enabled.filter(holdsFor);
    const more = others.length > 0 ? `, and ${others.length} more` : '';
    return first ? [{ item: first.item + more, reason }] : [];
  });
  return [...looser, ...overtaken(enabled)];
}

/** The mappings of one priority, method and path. */
interface Place {
  stubs: Stub[];
  first: number;
  last: number;
  priority: number;
  methods: string[];
  path: PathPattern | undefined;
  order: OrderKey;
}

/** At equal priority WireMock takes the later mapping, and we take the more specific path. */
function overtaken(stubs: Stub[]): Skipped[] {
  const places = placesOf(stubs);
  const index = new MatchIndex(places.map(({ path }) => ({ path, urlPrefix: '', onHead: [], onBody: [] })));
  return places.flatMap((narrow) => {
    if (!narrow.path) return [];
    const pathAndQuery = exampleOf(narrow.path);
    const call = new Call({ method: 'GET', pathAndQuery, headers: [], direction: 'in', target: undefined });
    // A regular expression gives only the start of a path, which another need not match.
    const isWhole = narrow.path.shape.rest === undefined;
    const wide = index
      .ranksFor(call)
      .flatMap((rank) => places[rank] ?? [])
      .find(
        (other) =>
          other.priority === narrow.priority &&
          other.last > narrow.first &&
          compareOrderKeys(narrow.order, other.order) < 0 &&
          shareMethod(narrow.methods, other.methods) &&
          (!isWhole || (other.path?.test(call.path) ?? true)),
      );
    if (!wide) return [];
    const reason = `Its path is more specific, so it now goes before ${wide.stubs.at(-1)?.item ?? ''}, which WireMock tries first. Give them different priorities.`;
    return [{ item: narrow.stubs[0]?.item ?? '', reason }];
  });
}

function placesOf(stubs: Stub[]): Place[] {
  const places = new Map<string, Place>();
  for (const [at, stub] of stubs.entries()) {
    const { priority, match } = stub.definition;
    const name = stringifyJson([priority, match.method, match.path]);
    const place = places.get(name) ?? placeOf(priority, match, at);
    if (!place) continue;
    places.set(name, place);
    place.stubs.push(stub);
    place.last = at;
  }
  return [...places.values()];
}

/** Undefined for a path that makes no rule. */
function placeOf(priority: number, match: Match, at: number): Place | undefined {
  try {
    return {
      stubs: [],
      first: at,
      last: at,
      priority,
      methods: [match.method ?? []].flat(),
      path: match.path === undefined ? undefined : compilePath(match.path),
      order: orderKey({ priority, match, action: 'mock', isDefault: false, position: 0 }),
    };
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}

function exampleOf({ shape: { segments, rest } }: PathPattern): string {
  const written = segments.map((each) => (typeof each === 'string' ? each : `${each.prefix}1${each.suffix}`));
  return [...written, ...(rest ? [rest.prefix] : [])].join('/');
}

function shareMethod(some: string[], others: string[]): boolean {
  return some.length === 0 || others.length === 0 || some.some((method) => others.includes(method));
}
