// A rule that can never apply, since one before it answers every call that it matches. What cannot be shown by
// comparing the two matches field by field is not reported.
import { isModifier } from '../actions/registry';
import { Budget } from '../budget';
import type { Problem } from '../errors';
import { CONTAINING, fits } from '../json/compare';
import { stringifyJson } from '../json/stringify';
import { compilePath } from '../match/path-pattern';
import type { Match, Pattern } from '../match/schema';
import type { RuleOutline } from '../rules/definition';
import { type RulePosition, compareOrderKeys, orderKey } from '../rules/order';
import { withinLimits } from '../traffic/misses';

export interface PositionedOutline extends RulePosition {
  id: string;
  outline: RuleOutline;
}

/** Of the rules that may overlap one, so many are compared with it. */
const MAX_COMPARED = 100;

/** Rules by the plain start of their paths. Two can overlap only if one's starts the other's, so most are never read. */
export class ShadowIndex {
  private readonly entries = new Map<
    string,
    { start: string; isWhole: boolean; read(): PositionedOutline }
  >();

  get size(): number {
    return this.entries.size;
  }

  set(id: string, path: Pattern | undefined, read: () => PositionedOutline): void {
    const start = typeof path === 'string' ? (/^\/[^*:{%]*/.exec(path)?.[0] ?? '') : '';
    let rule: PositionedOutline | undefined;
    this.entries.set(id, { start, isWhole: start === path, read: () => (rule ??= read()) });
  }

  delete(id: string): void {
    this.entries.delete(id);
  }

  /** That another rule hides this one, or that it hides others. */
  warningsFor(id: string): Problem[] {
    const own = this.entries.get(id);
    if (!own) return [];
    const others: PositionedOutline[] = [];
    for (const other of this.entries.values()) {
      const [short, long] = other.start.length < own.start.length ? [other, own] : [own, other];
      const overlaps = short.isWhole ? long.start === short.start : long.start.startsWith(short.start);
      if (overlaps && others.push(other.read()) === MAX_COMPARED) break;
    }
    return shadowWarnings(own.read(), others);
  }
}

function shadowWarnings(saved: PositionedOutline, others: readonly PositionedOutline[]): Problem[] {
  const label = ({ outline }: PositionedOutline): string => {
    const {
      name,
      match: { method = '', path = '*' },
    } = outline;
    return JSON.stringify(
      name || `${[method].flat().join('|')} ${typeof path === 'string' ? path : path.regex}`.trim(),
    );
  };
  const hider = others.find((other) => shadows(other, saved));
  if (hider) {
    const mend = `Give this one a priority above ${hider.outline.priority}, or narrow the other`;
    return [
      {
        path: 'match',
        message: `This rule never applies: ${label(hider)} comes first, and answers every call that it matches. ${mend}`,
      },
    ];
  }
  const [first, ...more] = others.filter((other) => shadows(saved, other));
  if (!first) return [];
  const hidden = label(first) + (more.length > 0 ? ` and ${more.length} more` : '');
  return [
    {
      path: 'match',
      message: `This rule comes before ${hidden}, and answers every call that would get there`,
    },
  ];
}

function shadows(first: PositionedOutline, second: PositionedOutline): boolean {
  const { enabled, action, probability = 1, times, scenario, match } = first.outline;
  const alwaysAnswers =
    enabled &&
    !isModifier(action) &&
    probability === 1 &&
    times === undefined &&
    scenario?.state === undefined;
  if (!alwaysAnswers || first.id === second.id || second.isDefault || !second.outline.enabled) return false;
  // A session's rule hides the collection's only there, which is what it is for.
  if (match.session !== undefined && match.session !== second.outline.match.session) return false;
  const keyOf = ({ outline, ...position }: PositionedOutline): ReturnType<typeof orderKey> =>
    orderKey({ ...outline, ...position });
  return (
    !first.isDefault &&
    covers(match, second.outline.match) &&
    compareOrderKeys(keyOf(first), keyOf(second)) < 0
  );
}

function covers(wide: Match, narrow: Match): boolean {
  const methodsOf = ({ method = '*' }: Match): string[] => [method].flat().map((name) => name.toUpperCase());
  const demands = demandsOf(narrow);
  const { bodyContains, json } = wide;
  return (
    (methodsOf(wide).includes('*') || methodsOf(narrow).every((name) => methodsOf(wide).includes(name))) &&
    demandsOf(wide).every((demand) => demands.includes(demand)) &&
    (bodyContains === undefined || (narrow.bodyContains?.includes(bodyContains) ?? false)) &&
    (json === undefined ||
      withinLimits(() => fits(narrow.json, json, { ...CONTAINING, budget: new Budget('') })) === true) &&
    coversPath(wide.path, narrow.path)
  );
}

/** Those that only an equal one is known to imply. */
function demandsOf({ url, host, direction, headers = {}, query = {}, where = [] }: Match): string[] {
  return [
    ...Object.entries({ url, host, direction }).filter(([, value]) => value !== undefined),
    ...Object.entries(headers).map(([name, pattern]) => ['header', name.toLowerCase(), pattern]),
    ...Object.entries(query).map((parameter) => ['query', ...parameter]),
    ...where,
  ].map(stringifyJson);
}

function coversPath(wide: Pattern | undefined, narrow: Pattern | undefined): boolean {
  if (wide === undefined || wide === '*' || wide === '/*' || stringifyJson(wide) === stringifyJson(narrow))
    return true;
  if (typeof narrow !== 'string' || narrow.startsWith('^')) return false;
  const { literal } = compilePath(narrow);
  if (literal !== undefined) return compilePath(wide).test(literal);
  if (typeof wide !== 'string' || wide.startsWith('^')) return false;
  // A character that no pattern has stands for whatever a parameter holds; a wildcard may hold slashes too.
  const sample = narrow.replace(/\{[^{}]+\}|(?<=\/):[\w-]+/g, '\0');
  return ['', '\0/\0'].every((filling) => compilePath(wide).test(sample.replaceAll('*', filling)));
}
