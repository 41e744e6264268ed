import { isModifier } from '../actions/registry';
import type { Call } from '../http/call';
import { headerValue } from '../http/headers';
import { type Exchange, type RecordedMock, mocksFromExchanges } from '../importers/exchanges';
import { unmaskedHeaders, unmaskedSearch } from '../importers/exchanges/masks';
import { stringifyJson } from '../json/stringify';
import type { Match } from '../match/schema';
import { checkRule } from '../rules/compile-rule';
import type { RuleDefinition } from '../rules/definition';
import type { RuleTable } from '../rules/rule-table';
import type { SaveChecks } from '../rules/site';
import { SECRET_MASK } from '../traffic/stored';
import { type Captured, callOf, rulesMatching } from './captured';
import { streamChunks } from './stream-chunks';

export interface Take {
  entry: Captured & { status: number };
  request: Uint8Array;
  response: Uint8Array;
}

export interface Remark {
  id: string;
  item: string;
  reason: string;
}

export interface Recording {
  /** To be saved in this order. */
  mocks: { definition: RecordedMock['definition']; entryIds: string[] }[];
  skipped: Remark[];
  notes: Remark[];
}

/** The collection that the mocks will join. */
export interface Stage {
  table: RuleTable;
  /** By id. */
  definitions: ReadonlyMap<string, RuleDefinition>;
  checks: SaveChecks;
}

export function remarkOn({ id, method, path }: Captured, reason: string): Remark {
  return { id, item: `${method} ${path.slice(0, 200) || '/'}`, reason };
}

/** Mocks that give each request, oldest first, the answer that it got, ahead of the rules that answer it now. */
export function recordMocks(takes: Take[], stage: Stage): Recording {
  const recording: Recording = { mocks: [], skipped: [], notes: [] };
  const byId = new Map(
    takes.map((take) => [
      take.entry.id,
      { ...take, call: callOf(take.entry, take.request, stage.checks.limits.jsonDepth) },
    ]),
  );
  const made = mocksFromExchanges(
    [...byId.values()].map((take) =>
      exchangeOf(take, take.call, (reason) => recording.notes.push(remarkOn(take.entry, reason))),
    ),
  );
  for (const { item, reason } of made.notes) {
    const take = byId.get(item);
    if (take) recording.notes.push(remarkOn(take.entry, reason));
  }

  // The mocks for one path rely on their order, so they share a priority.
  const priorities = new Map<Match['path'], number>();
  for (const { definition, exchanges } of made.mocks) {
    const own = exchanges.flatMap(({ item }) => byId.get(item) ?? []);
    const flaw = flawIn(definition, own, stage.checks);
    if (flaw !== undefined) {
      recording.skipped.push(...own.map(({ entry }) => remarkOn(entry, flaw)));
      continue;
    }
    const { match } = definition;
    // The forward proxy sees every host, and this path means something else on the others.
    const hosts = new Set(
      own.map(({ call }) => (call.direction === 'out' ? call.target?.hostname : undefined)),
    );
    const [host] = hosts;
    if (hosts.size === 1 && host !== undefined) match.host = host;
    const needed = own.map(({ entry, call }) => priorityToWin(entry, call, stage));
    priorities.set(match.path, Math.max(priorities.get(match.path) ?? definition.priority, ...needed));
    recording.mocks.push({ definition, entryIds: own.map(({ entry }) => entry.id) });
  }
  for (const { definition } of recording.mocks) {
    definition.priority = priorities.get(definition.match.path) ?? definition.priority;
  }
  return recording;
}

function exchangeOf(
  { entry, request, response }: Take,
  call: Call,
  note: (reason: string) => void,
): Exchange {
  const { detail } = entry;
  const headers = unmaskedHeaders(detail.responseHeaders ?? [], note);
  const search = detail.urlMasked ? unmaskedSearch(detail.search, note) : detail.search;
  if (detail.modifiers?.some(({ action }) => action === 'modify-response')) {
    note(
      'A modify-response rule had edited this response. While that rule is on, it may edit the mock again.',
    );
  }

  return {
    item: entry.id,
    request: {
      method: entry.method,
      pathAndQuery: entry.path + search,
      host: call.target?.hostname,
      contentType: headerValue(detail.requestHeaders, 'content-type'),
      body: request,
    },
    response: {
      status: entry.status,
      statusText: detail.statusText,
      headers,
      body: response,
      chunks: streamChunks(response, headerValue(headers, 'content-type') ?? '', detail),
    },
  };
}

function flawIn(definition: RuleDefinition, takes: Take[], checks: SaveChecks): string | undefined {
  const { json, bodyContains } = definition.match;
  if (
    takes.some(({ entry }) => entry.detail.requestMasked) &&
    stringifyJson([json, bodyContains]).includes(SECRET_MASK)
  ) {
    return 'Only a masked secret in its body tells this request from another.';
  }
  const [problem] = checkRule(definition, checks);
  return problem && `Its mock could not be saved. ${problem.path}: ${problem.message}`;
}

/** Above the rule that answered, and any that would answer now. A rule of one session is no rival in the others. */
function priorityToWin({ ruleId }: Captured, call: Call, { table, definitions }: Stage): number {
  for (const { id, mayPass } of rulesMatching(table, call)) {
    const rival = definitions.get(id);
    if (!rival || isModifier(rival.action)) continue;
    if (id === ruleId || (!mayPass && rival.match.session === undefined)) {
      return Math.min(rival.priority + 1, Number.MAX_SAFE_INTEGER);
    }
  }
  return -Infinity;
}
