import type { Problem } from '../errors';
import type { Call } from '../http/call';
import { headerValue } from '../http/headers';
import type { ReplyHead } from '../http/reply';
import { type CompiledMatch, compileMatch } from '../match/compile-match';
import { compileRegex } from '../match/regex';
import type { TextTest } from '../match/text-pattern';
import { type SaveChecks, Site } from '../rules/site';
import type { BreakpointCondition, BreakpointDefinition } from './schema';

export type Phase = 'request' | 'response';

/** An exchange at a point where it could pause. Bodies are undefined until a condition needs them. */
export interface Moment {
  call: Call;
  response?: { head: ReplyHead; durationMs: number; text?: string };
}

/** True or false, or the body without which it cannot be told. */
type Verdict = boolean | 'needs-request-body' | 'needs-response-body';

export interface CompiledBreakpoint {
  id: string;
  phases: Phase[];
  match: CompiledMatch;
  judge(moment: Moment): Verdict;
}

type Read = (moment: Moment, headerName: string) => string | undefined;

const FIELDS: Record<BreakpointCondition['field'], Read> = {
  status: ({ response }) => response?.head.status.toString(),
  url: ({ call }) => call.url,
  method: ({ call }) => call.method,
  host: ({ call }) => call.target?.hostname,
  header: ({ call, response }, name) =>
    (response && headerValue(response.head.headers, name)) ?? headerValue(call.headers, name),
  requestBody: ({ call }) => nonEmpty(call.body?.text),
  responseBody: ({ response }) => nonEmpty(response?.text),
  duration: ({ response }) => response && String(Math.round(response.durationMs)),
};

const OPERATORS: Record<BreakpointCondition['operator'], (value: string, site: Site) => TextTest> = {
  equals: (value) => (text) => text === value,
  contains: (value) => (text) => text.includes(value),
  startsWith: (value) => (text) => text.startsWith(value),
  endsWith: (value) => (text) => text.endsWith(value),
  matches(value, site) {
    const regex = site.attempt(() => compileRegex({ regex: value }));
    return (text) => regex?.test(text) ?? false;
  },
  greaterThan: (value, site) => comparison(value, site, (actual, bound) => actual > bound),
  lessThan: (value, site) => comparison(value, site, (actual, bound) => actual < bound),
};

function nonEmpty(text: string | undefined): string | undefined {
  return text === '' ? undefined : text;
}

function numberIn(text: string): number {
  return text.trim() === '' ? NaN : Number(text);
}

function comparison(value: string, site: Site, holds: (actual: number, bound: number) => boolean): TextTest {
  const bound = numberIn(value);
  if (Number.isNaN(bound)) site.refuse(`This operator compares numbers, and "${value}" is not one`);
  return (text) => holds(numberIn(text), bound);
}

function compileCondition(condition: BreakpointCondition, site: Site): (moment: Moment) => Verdict {
  const { field, operator } = condition;
  const value =
    field === 'method' && operator !== 'matches' ? String(condition.value).toUpperCase() : condition.value;
  const test = OPERATORS[operator](String(value), site.at('value'));
  const headerName = condition.headerName?.toLowerCase() ?? '';
  return (moment) => {
    if (field === 'requestBody' && !moment.call.body) return 'needs-request-body';
    if (field === 'responseBody' && moment.response && moment.response.text === undefined) {
      return 'needs-response-body';
    }
    const text = FIELDS[field](moment, headerName);
    return text !== undefined && test(text);
  };
}

/** One verdict that equals `decisive` settles it, whatever the unread bodies hold. */
function combine(verdicts: Verdict[], decisive: boolean): Verdict {
  if (verdicts.includes(decisive)) return decisive;
  return verdicts.find((verdict) => typeof verdict === 'string') ?? !decisive;
}

export function compileBreakpoint(
  id: string,
  { type, match: written, conditions, conditionLogic }: BreakpointDefinition,
  site = new Site(),
): CompiledBreakpoint {
  const match = compileMatch(written, site.at('match'));
  const tests = conditions.map((condition, at) => compileCondition(condition, site.at('conditions').at(at)));
  const matches = (call: Call): Verdict => {
    if (match.onBody.length > 0 && !call.body) return 'needs-request-body';
    return match.onBody.every((condition) => condition.holds(call));
  };
  return {
    id,
    phases: type === 'both' ? ['request', 'response'] : [type],
    match,
    judge(moment) {
      if (!match.onHead.every((condition) => condition.holds(moment.call))) return false;
      const verdicts = tests.map((test) => test(moment));
      const met = verdicts.length === 0 || combine(verdicts, conditionLogic === 'or');
      return combine([matches(moment.call), met], false);
    },
  };
}

/** Everything that can be known to be wrong with a breakpoint of the right form. */
export function checkBreakpoint(definition: BreakpointDefinition, checks: SaveChecks): Problem[] {
  const site = new Site(checks);
  compileBreakpoint('', definition, site);
  return site.problems;
}
