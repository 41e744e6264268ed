// What a caller is told when no rule answers. Anyone may cause it, so its cost does not grow with the collection,
// and it gives away none of the values that the collection's rules expect.
import type { Call } from '../http/call';
import { stringifyJson } from '../json/stringify';
import type { Condition } from '../match/condition';
import { type Miss, closest, failing, missOf } from '../traffic/misses';
import type { CompiledRule } from './compile-rule';
import { type Plan, answers } from './plan';
import type { RuleTable } from './rule-table';
import type { SessionRules } from './session-rules';
import type { JsonValue } from '../json/value';

/** A larger table offers this many of the rules whose path fits, and a few whose path is alike. */
const MAX_EXAMINED = 200;
const NEIGHBOURS = 10;
const MAX_SHOWN_LENGTH = 300;

/** A rule that is off, used up or unlucky expects nothing that the call lacks. */
type Failure = Pick<Miss, 'field' | 'distance' | 'mismatch'> & { expected?: Miss['expected'] };

const sortedByPath = new WeakMap<RuleTable, { path: string; rule: CompiledRule }[]>();

export function describeUnmatched({ shared, scratch, strict }: SessionRules, call: Call, plan: Plan): string {
  const misses = [scratch, shared].flatMap((table) =>
    examined(table, call).flatMap((rule) => {
      const isRelevant = answers(rule) && !rule.isDefault && (rule.session ?? call.session) === call.session;
      const miss = isRelevant ? missBy(rule, call, plan) : undefined;
      return miss ? { ...miss, rule, isScratch: table === scratch } : [];
    }),
  );
  const [nearest] = closest(misses);
  const why = strict ? 'this session is strict' : 'the default rule is off';
  const opening = `No rule matches ${call.method} ${shortened(call.path)}, and ${why}.`;
  if (!nearest) return opening;
  const { rule, field, expected, mismatch, isScratch } = nearest;
  const label = rule.name ? JSON.stringify(rule.name) : isScratch ? placeOf(rule) : rule.id;
  if (mismatch) {
    const shown = (value: JsonValue | undefined): string =>
      value === undefined ? 'nothing' : shortened(stringifyJson(value));
    const expects = isScratch ? `it expects ${shown(mismatch.expected)}, and ` : '';
    const more =
      mismatch.count > 1
        ? ` It differs in ${mismatch.count - 1} more ${mismatch.count > 2 ? 'places' : 'place'}.`
        : '';
    return `${opening} The nearest rule is ${label}, which differs at ${shortened(mismatch.at)}: ${expects}the call has ${shown(mismatch.actual)}.${more}`;
  }
  const wanted =
    isScratch && expected !== undefined ? `: it expects ${shortened(stringifyJson(expected))}` : '';
  return `${opening} The nearest rule is ${label}, which fails on ${field}${wanted}.`;
}

function missBy(rule: CompiledRule, call: Call, { passedOver }: Plan): Failure | undefined {
  const onHead = failing(rule.match.onHead, call);
  // Only then has the walk read the body for this rule.
  const failed = onHead.length === 0 && rule.enabled ? failing(rule.match.onBody, call) : onHead;
  if (failed.length > 0) return missOf(failed, call);
  const field = rule.enabled ? passedOver?.get(rule) : 'enabled';
  return (
    field && {
      field,
      distance: 0,
      ...(field === 'scenario.state' && { expected: rule.gates.scenario?.state }),
    }
  );
}

function examined(table: RuleTable, call: Call): readonly CompiledRule[] {
  if (table.rules.length <= MAX_EXAMINED) return table.rules;
  return [...table.onPathOf(call).slice(0, MAX_EXAMINED), ...withPathsLike(table, call.path)];
}

function withPathsLike(table: RuleTable, wanted: string): CompiledRule[] {
  const sorted = sortedByPath.get(table) ?? sortByPath(table);
  const path = wanted.toLowerCase();
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle]?.path ?? '') < path) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS).map(({ rule }) => rule);
}

function sortByPath(table: RuleTable): { path: string; rule: CompiledRule }[] {
  const sorted = table.rules
    .flatMap((rule) => {
      const path = expectedOf(rule, 'path');
      return typeof path === 'string' ? { path: path.toLowerCase(), rule } : [];
    })
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  sortedByPath.set(table, sorted);
  return sorted;
}

/** As `POST /v1/charges`. */
function placeOf(rule: CompiledRule): string {
  const parts = ['method', 'path', 'url'].map((field) => expectedOf(rule, field));
  const texts = parts.flatMap((part) =>
    part === undefined ? [] : typeof part === 'string' ? part : stringifyJson(part),
  );
  return shortened(texts.join(' ')) || rule.id;
}

function expectedOf({ match }: CompiledRule, field: string): Condition['expected'] | undefined {
  return match.onHead.find((condition) => condition.field === field)?.expected;
}

function shortened(text: string): string {
  return text.length > MAX_SHOWN_LENGTH
    ? `${text.slice(0, MAX_SHOWN_LENGTH).replace(/\p{Cs}$/u, '')}…`
    : text;
}
