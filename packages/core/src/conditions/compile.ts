// `match.where`. A condition is true, false, or in doubt; doubt passes through `not`, so that a body which cannot be
// read meets neither a condition nor its opposite.
import { Body, type Doubt } from '../http/body';
import { stepsTo } from '../json/compare';
import { stringifyJson, textOf } from '../json/stringify';
import { jsonValueSchema } from '../json/value';
import { DEFAULT_LIMITS } from '../limits';
import type { Condition, Mismatch } from '../match/condition';
import type { PathPattern } from '../match/path-pattern';
import { Mistake, type Site } from '../rules/site';
import { REDACTED, SECRET_MASK } from '../traffic/stored';
import { printXml } from '../xml/print';
import type { Equality } from './equality';
import { type ConditionInput, GROUPS, MAX_CONDITIONS, MAX_CONDITION_DEPTH, SUBJECTS, TESTS } from './schema';
import { type Scope, type Subject, type Value, compileSubject } from './subjects';
import { compileValueTests, paidTextOf } from './value-tests';

type Truth = boolean | Doubt;

interface Compiled {
  readsBody: boolean;
  subject?: Subject;
  equality?: Equality | undefined;
  judge(scope: Scope): Truth;
}

interface Context {
  path: PathPattern | undefined;
  depth: number;
  /** Within the `where` of a subject. */
  isNested: boolean;
  /** Shared by all conditions of the match. */
  found: { count: number; headerReads: HeaderRead[] };
}

/** A place that asks for more of a header than whether it is there. */
export interface HeaderRead {
  header: string;
  path: string;
}

/** What each option goes with. */
const OPTIONS = {
  ignoreCase: ['equals', 'like', 'contains', 'matches'],
  ignoreOrder: ['equals', 'like'],
  ignoreExtra: ['equals', 'like'],
  namespaces: ['xpath'],
  dialect: ['json'],
  timeFormat: ['gt', 'gte', 'lt', 'lte'],
  timeTruncation: ['gt', 'gte', 'lt', 'lte'],
} satisfies Record<string, (keyof ConditionInput)[]>;

const MAX_COUNTED_DIFFERENCES = 50;
const NEVER: Compiled = { readsBody: false, judge: () => false };

export interface CompiledWhere {
  conditions: (Condition & { readsBody: boolean; subject: Subject | undefined; written: ConditionInput })[];
  headerReads: HeaderRead[];
}

export function compileWhere(
  where: ConditionInput[],
  path: PathPattern | undefined,
  site: Site,
): CompiledWhere {
  if (site.checks) site.checkBodySize(stringifyJson(where));
  const found: Context['found'] = { count: 0, headerReads: [] };
  const conditions = where.map((written, at): CompiledWhere['conditions'][number] => {
    const compiled = compile(written, site.at(at), { path, depth: 1, isNested: false, found });
    const { readsBody, subject } = compiled;
    const scopeOf = (call: Scope['call']): Scope => ({ call, body: call.body, headers: call.headers });
    return {
      field: `where.${at}`,
      expected: jsonValueSchema.parse(written),
      written,
      readsBody,
      subject,
      judge: (call) => compiled.judge(scopeOf(call)),
      holds: (call) => compiled.judge(scopeOf(call)) === true,
      actual(call) {
        const values = subject?.values(scopeOf(call)) ?? [];
        if (typeof values === 'string') return `(${values})`;
        return values.length === 0
          ? null
          : values
              .slice(0, 10)
              .map(({ data }) => paidTextOf(data, call.budget))
              .join(', ');
      },
      mismatch: (call) => mismatchOf(compiled, scopeOf(call)),
    };
  });
  if (found.count > MAX_CONDITIONS)
    site.refuse(`A match has at most ${MAX_CONDITIONS} conditions, nested ones included`);
  return { conditions, headerReads: found.headerReads };
}

function compile(written: ConditionInput, site: Site, context: Context): Compiled {
  context.found.count++;
  const given = Object.entries(written).flatMap(([field, value]) => (value === undefined ? [] : field));
  const [kind, second] = [...SUBJECTS, ...GROUPS].filter((field) => given.includes(field));
  const refuse = (message: string, field?: string): Compiled => {
    (field === undefined ? site : site.at(field)).refuse(message);
    return NEVER;
  };
  if (context.depth > MAX_CONDITION_DEPTH)
    return refuse(`Conditions nest at most ${MAX_CONDITION_DEPTH} deep`);
  if (kind === undefined)
    return refuse(`Say what this is about, with one of ${[...SUBJECTS, ...GROUPS].join(', ')}`);
  if (second !== undefined)
    return refuse(`A condition has either "${kind}" or "${second}"; write two conditions`, second);

  const inner = {
    ...context,
    depth: context.depth + 1,
    isNested: context.isNested || given.includes('where'),
  };
  const all = (field: 'anyOf' | 'allOf' | 'where'): Compiled[] =>
    (written[field] ?? []).map((each, at) => compile(each, site.at(field).at(at), inner));
  if (kind === 'not' || kind === 'anyOf' || kind === 'allOf') {
    const stray = given.find((field) => field !== kind);
    if (stray !== undefined) return refuse(`"${stray}" goes inside "${kind}", beside a subject`, stray);
    const members = kind === 'not' ? [compile(written.not ?? {}, site.at('not'), inner)] : all(kind);
    return {
      readsBody: members.some(({ readsBody }) => readsBody),
      judge(scope) {
        const truth = combine(members, (member) => member.judge(scope), kind === 'anyOf');
        return kind === 'not' && typeof truth === 'boolean' ? !truth : truth;
      },
    };
  }

  const asked = TESTS.filter((field) => given.includes(field));
  if (asked.length === 0) return refuse(`Say what "${kind}" must be, with one of ${TESTS.join(', ')}`);
  if (written.exists === false && asked.length > 1)
    return refuse('What does not exist passes no other test; use "anyOf"', 'exists');
  for (const [option, fitting] of Object.entries(OPTIONS)) {
    if (given.includes(option) && !fitting.some((field) => given.includes(field))) {
      refuse(`This goes with ${fitting.join(' or ')}`, option);
    }
  }
  const subject = site.at(kind).attempt(() => compileSubject(kind, written, context));
  if (!subject) return NEVER;
  const { header } = subject;
  const readsValue = kind !== 'header' || asked.some((field) => field !== 'exists' && field !== 'count');
  if (header !== undefined && readsValue)
    context.found.headerReads.push({ header, path: site.at(kind).path });
  return compileLeaf(written, subject, all('where'), site);
}

function compileLeaf(written: ConditionInput, subject: Subject, nested: Compiled[], site: Site): Compiled {
  const { exists, count } = written;
  const { tests, equality } = compileValueTests(written, site);

  function judgeValue(value: Value, scope: Scope, isMasked: boolean): Truth {
    const { call } = scope;
    const passes = tests.every((test) => test(value, call));
    if (isMasked && hasMask(value)) {
      // Text that is there beside a mask was there before it. Nothing else can be told.
      const onlyContains = tests.length === 1 && written.contains !== undefined && nested.length === 0;
      return onlyContains && passes && !textOf(value.data).includes(REDACTED) ? true : 'masked';
    }
    if (!passes || nested.length === 0) return passes;
    const within = { call, body: bodyOf(value, scope), headers: value.headers ?? scope.headers };
    return combine(nested, (each) => each.judge(within), false);
  }

  function judge(scope: Scope): Truth {
    scope.call.budget.spend(5);
    const values = subject.values(scope);
    if (typeof values === 'string') return values;
    const isMasked = subject.isMasked(scope);
    // A mask in a name may hide a value.
    if (isMasked && values.length === 0 && subject.readsBody) return 'masked';
    if (exists !== undefined && values.some(({ isAbsent }) => !isAbsent) !== exists) return false;
    if (count !== undefined && countOf(values, subject) !== count) return false;
    if (tests.length + nested.length === 0) return true;
    return combine(values, (value) => judgeValue(value, scope, isMasked), true);
  }

  return {
    readsBody: subject.readsBody,
    subject,
    equality,
    judge(scope) {
      try {
        return judge(scope);
      } catch (error) {
        // An XPath or a schema that only this body shows to be faulty.
        if (error instanceof Mistake) return 'unreadable';
        throw error;
      }
    },
  };
}

/** One truth that equals `decisive` settles it, whatever the doubt about others. */
function combine<Item>(items: readonly Item[], judge: (item: Item) => Truth, decisive: boolean): Truth {
  let doubt: Doubt | undefined;
  for (const item of items) {
    const truth = judge(item);
    if (truth === decisive) return decisive;
    if (typeof truth === 'string') doubt = truth;
  }
  return doubt ?? !decisive;
}

function countOf(values: Value[], { countsElements }: Subject): number {
  const only = countsElements ? values[0]?.data : undefined;
  return Array.isArray(only) ? only.length : values.filter(({ isAbsent }) => !isAbsent).length;
}

function hasMask({ data }: Value): boolean {
  const text = textOf(data);
  return text.includes(SECRET_MASK) || text.includes(REDACTED);
}

function bodyOf({ body, element, data }: Value, { call, body: outer }: Scope): Body {
  if (body) return body;
  const text = element ? printXml(element) : textOf(data);
  // The nested conditions may parse it.
  call.budget.spend(20 + text.length / 2);
  return new Body(text, '', outer?.maxDepth ?? DEFAULT_LIMITS.jsonDepth);
}

function mismatchOf({ subject, equality }: Compiled, scope: Scope): Mismatch | undefined {
  const values = subject?.values(scope);
  const value = typeof values === 'string' ? undefined : values?.[0];
  if (!subject || !equality || !value) return undefined;
  let mismatch: Mismatch | undefined;
  for (const { at, expected, actual } of equality.differences(value, scope.call.budget)) {
    mismatch ??= { at: subject.label + stepsTo(at), expected, actual, count: 0 };
    if (++mismatch.count === MAX_COUNTED_DIFFERENCES) break;
  }
  return mismatch;
}
