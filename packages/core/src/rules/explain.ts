import { Body } from '../http/body';
import { Call } from '../http/call';
import { headerListOf, headerValue } from '../http/headers';
import { parseTarget } from '../http/target';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Condition } from '../match/compile-match';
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

const MAX_NEAR_MISSES = 10;
const MAX_ACTUAL_LENGTH = 500;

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
    const [first] = failed;
    return first ? [{ rule, first, distance: failed.reduce((sum, one) => sum + weigh(one, call), 0) }] : [];
  });
  return misses
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MAX_NEAR_MISSES)
    .map(({ rule, first }) => ({
      rule,
      field: first.field,
      expected: first.expected,
      actual: first.actual(call)?.slice(0, MAX_ACTUAL_LENGTH) ?? null,
    }));
}

/** Any failed field counts for one; a path counts for up to three, the less it resembles the call's. */
function weigh({ field, expected }: Condition, { path }: Call): number {
  if (field !== 'path') return 1;
  if (typeof expected !== 'string') return 3;
  const [a, b] = [expected.toLowerCase(), path.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return 3 - (1.9 * (start + end)) / Math.max(a.length, b.length);
}
