import { Body } from '../http/body';
import { Call } from '../http/call';
import { headerListOf, headerValue } from '../http/headers';
import { parseTarget } from '../http/target';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Condition } from '../match/compile-match';
import { closest, missOf } from '../traffic/misses';
import type { CompiledRule } from './compile-rule';
import { type Plan, decideWithBody } from './decide';
import type { RuleTable } from './rule-table';

export interface TrialRequest {
  method: string;
  /** May have a query. */
  path: string;
  headers?: Record<string, string | string[]> | undefined;
  /** Text or a JSON value. */
  body?: JsonValue | undefined;
  session?: string | undefined;
}

export interface NearMiss {
  rule: CompiledRule;
  /** The first field that failed: `method`, `path`, `headers.x-api-key`… or `enabled`. */
  field: string;
  expected: JsonValue;
  actual: string | null;
}

const BEING_ENABLED: Condition = {
  field: 'enabled',
  expected: true,
  holds: () => false,
  actual: () => 'false',
};

/** What the gateway would do with a request, and which rules came closest without matching. */
export function explain(
  table: RuleTable,
  request: TrialRequest,
  { targetUrl, maxJsonDepth }: { targetUrl: string | null; maxJsonDepth: number },
): Plan & { nearMisses: NearMiss[] } {
  const headers = headerListOf(request.headers ?? {});
  const call = new Call({
    method: request.method.toUpperCase(),
    pathAndQuery: request.path,
    headers,
    direction: 'in',
    target: targetUrl === null ? undefined : parseTarget(targetUrl),
    session: request.session,
  });
  const { body = '' } = request;
  const text = typeof body === 'string' ? body : stringifyJson(body);
  call.body = new Body(text, headerValue(headers, 'content-type') ?? '', maxJsonDepth);
  return { ...decideWithBody(table, call), nearMisses: nearMisses(table, call) };
}

function nearMisses(table: RuleTable, call: Call): NearMiss[] {
  const misses = table.rules.flatMap((rule) => {
    const failed = [...rule.match.onHead, ...rule.match.onBody].filter((condition) => !condition.holds(call));
    if (!rule.enabled) failed.push(BEING_ENABLED);
    const miss = missOf(failed, call);
    return miss ? [{ rule, ...miss }] : [];
  });
  return closest(misses).map(({ rule, field, expected, actual }) => ({ rule, field, expected, actual }));
}
