import { Body } from '../http/body';
import { Call, type Direction } from '../http/call';
import { headerValue } from '../http/headers';
import { parseTarget } from '../http/target';
import { tryUrl } from '../http/url';
import type { CompiledRule } from '../rules/compile-rule';
import type { RuleTable } from '../rules/rule-table';
import { withinLimits } from '../traffic/misses';
import type { TrafficDetail } from '../traffic/stored';

/** A traffic entry as it is stored, less its bodies. */
export interface Captured {
  id: string;
  method: string;
  path: string;
  direction: Direction;
  protocol: string;
  sessionName: string;
  status: number | null;
  duration: number | null;
  ruleId: string | null;
  action: string | null;
  timestamp: Date;
  detail: TrafficDetail;
}

export interface Take {
  entry: Captured & { status: number };
  request: Uint8Array;
  response: Uint8Array;
}

/** The request as rules saw it. */
export function callOf(entry: Captured, body: Uint8Array, maxJsonDepth: number): Call {
  const { target = '', search, requestHeaders: headers } = entry.detail;
  const call = new Call({
    method: entry.method,
    pathAndQuery: entry.path + search,
    headers,
    direction: entry.direction,
    target: tryUrl(target) ? parseTarget(target) : undefined,
    session: entry.sessionName,
    atMs: entry.timestamp.getTime(),
  });
  call.body = new Body(body, headerValue(headers, 'content-type') ?? '', maxJsonDepth);
  return call;
}

/** The enabled rules whose `match` holds, in evaluation order, whatever their state and chance. */
export function* rulesMatching(table: RuleTable, call: Call): Generator<CompiledRule> {
  for (const rule of table.candidates(call)) if (matches(rule, call)) yield rule;
}

function matches({ match }: CompiledRule, call: Call): boolean {
  const holds = (): boolean =>
    [match.onHead, match.onBody].every((conditions) => conditions.every((each) => each.holds(call)));
  // A body past the limits is one that no rule can read.
  return withinLimits(holds) ?? false;
}
