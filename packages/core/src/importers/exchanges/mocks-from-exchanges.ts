import { splitQuery } from '../../http/query';
import { stringifyJson } from '../../json/stringify';
import type { RuleDefinition } from '../../rules/definition';
import { type RecordedResponse, type ResponseConfig, literalResponse } from './literal-response';
import { literalPath, oneLine, withoutNames } from './literals';
import { type RecordedRequest, type RequestTraits, traitsOf } from './request-traits';
import { type Distinction, holdsAll, tellApart } from './tell-apart';

export interface Exchange {
  /** What notes call it. */
  item: string;
  /** For its rule; the method and the path if omitted. */
  name?: string | undefined;
  request: RecordedRequest;
  response: RecordedResponse;
}

export interface RecordedMock {
  definition: Extract<RuleDefinition, { action: 'mock' }>;
  /** Those that it answers, in their order. */
  exchanges: Exchange[];
  /** Under `examples`, those with the same request that it does not answer with. */
  spares: Exchange[];
}

export interface RecordedMocks {
  /** Mocks for one path tie, so they must be saved in this order. They have not been through `checkRule`. */
  mocks: RecordedMock[];
  notes: { item: string; reason: string }[];
}

interface Options {
  /**
   * Set for examples, whose values are only for show. They are matched no further than tells them apart, and one
   * of each path answers whatever the others do not. They are alternatives, and so make no sequence.
   */
  examples?: boolean;
}

/** The exchanges, each with its place among all, whose requests count as the same. */
interface Repeats extends RequestTraits {
  turns: { at: number; exchange: Exchange }[];
}

const MAX_RESPONSES = 1000;

/** Mocks that give each request, oldest first, the answer that it got. Equal requests make a sequence. */
export function mocksFromExchanges(exchanges: Exchange[], { examples = false }: Options = {}): RecordedMocks {
  const notes: RecordedMocks['notes'] = [];
  const places = new Map<string, { method: string; path: string; requests: Map<string, Repeats> }>();
  for (const [at, exchange] of exchanges.entries()) {
    const { item, request } = exchange;
    const method = request.method.toUpperCase();
    const path = request.pathPattern ?? literalPath(splitQuery(request.pathAndQuery)[0]);
    const name = `${method} ${withoutNames(path)}`;
    const place = places.get(name) ?? { method, path, requests: new Map<string, Repeats>() };
    places.set(name, place);

    const traits = traitsOf(request, (parameter) => {
      const reason = `The query parameter "${parameter}" is not matched: it is a credential, or too long.`;
      if (!examples) notes.push({ item, reason });
    });
    const repeats = place.requests.get(traits.identity) ?? { ...traits, turns: [] };
    place.requests.set(traits.identity, repeats);
    repeats.turns.push({ at, exchange });
  }

  const mocks = [...places.values()].flatMap(({ method, path, requests }) => {
    const exact = tellApart([...requests.values()], !examples);
    const distinctions = examples ? withFallback(exact) : exact;
    return distinctions.map(({ requests: answered, match }): RecordedMock => {
      const turns = answered.flatMap((repeats) => repeats.turns).sort((a, b) => a.at - b.at);
      const all = turns.map(({ exchange }) => exchange);
      const own = examples ? [...all.filter(isSuccess), ...all].slice(0, 1) : all;
      const [first] = own;
      if (first && answered.length > 1 && !examples) {
        const reason = `No match can tell ${answered.length} of the requests to this path apart, so one mock answers them in turn.`;
        notes.push({ item: first.item, reason });
      }
      const definition: RecordedMock['definition'] = {
        name: oneLine(first?.name ?? `${method} ${splitQuery(first?.request.pathAndQuery ?? path)[0]}`),
        enabled: true,
        priority: 100,
        match: { method, path, ...match },
        action: 'mock',
        config: { ...configOf(own, notes), template: false },
      };
      return { definition, exchanges: own, spares: examples ? all.filter((other) => other !== first) : [] };
    });
  });
  return { mocks, notes };
}

/** The first success, or else the first. */
function rankOf(requests: Repeats[]): number {
  return requests
    .flatMap(({ turns }) => turns)
    .reduce((best, { at, exchange }) => Math.min(best, at + (isSuccess(exchange) ? 0 : 2 ** 32)), Infinity);
}

function isSuccess({ response }: Exchange): boolean {
  return response.status < 300;
}

/** Has the usual example answer whatever no other does. It moves to the end, unless another would take its request. */
function withFallback(distinctions: Distinction<Repeats>[]): Distinction<Repeats>[] {
  const [usual] = distinctions.toSorted((a, b) => rankOf(a.requests) - rankOf(b.requests));
  if (!usual) return distinctions;
  const later = distinctions.slice(distinctions.indexOf(usual) + 1);
  if (later.some(({ match }) => Object.keys(match).length === 0)) return distinctions;
  const contested = later.some(
    ({ match, chosen }) =>
      match.bodyContains !== undefined || usual.requests.some((request) => holdsAll(request, chosen)),
  );
  const others = contested ? distinctions : distinctions.filter((distinction) => distinction !== usual);
  return [...others, { ...usual, match: {} }];
}

function configOf(
  exchanges: Exchange[],
  notes: RecordedMocks['notes'],
): RecordedMock['definition']['config'] {
  const responses = exchanges.map(({ item, response }) =>
    literalResponse(response, (reason) => notes.push({ item, reason })),
  );
  return inTurn(responses, (at, reason) => notes.push({ item: exchanges[at]?.item ?? '', reason }));
}

/** What makes two responses differ. Headers such as a request's id do not, and nor does the pace of a stream. */
export function gistOf({ headers = {}, chunks, ...rest }: ResponseConfig): string {
  const location = Object.entries(headers).find(([name]) => /^location$/i.test(name));
  return stringifyJson([rest, location, chunks?.map(({ data, dataBase64 }) => data ?? dataBase64)]);
}

/** One mock's config for the responses that one request got. */
export function inTurn(
  all: ResponseConfig[],
  note: (at: number, reason: string) => void,
): RecordedMock['definition']['config'] {
  // The last response repeats as it is.
  const gists = all.map(gistOf);
  const responses = all.slice(0, gists.findLastIndex((gist) => gist !== gists.at(-1)) + 2);
  if (responses.length > MAX_RESPONSES) {
    note(
      MAX_RESPONSES,
      `A sequence has at most ${MAX_RESPONSES} responses, so this and later ones to the same request were left out.`,
    );
  }
  return responses.length > 1 ? { responses: responses.slice(0, MAX_RESPONSES) } : { ...responses[0] };
}
