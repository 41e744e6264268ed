// Other tools try their rules in a plain order, where we try the more specific path first. Priorities keep their order.
import { type PathShape, shapeOf } from '../match/path-shape';
import type { RuleDefinition } from '../rules/definition';
import { type OrderKey, compareOrderKeys, orderKey } from '../rules/order';
import { Mistake } from '../rules/site';

/** Past this many paths at one priority, starting another costs less than comparing with them all. */
const MAX_COMPARED = 2000;

interface Place {
  methods: string[];
  shape: PathShape;
  order: OrderKey;
}

const ANY_PATH: PathShape = { segments: [], rest: { prefix: '', suffix: '' }, specificity: [] };

/**
 * Raises as few priorities as it can, so that of two rules that could match one call, the earlier is tried first.
 * Each of `alone` gets a priority of its own.
 */
export function keepOrder(
  definitions: readonly RuleDefinition[],
  alone: ReadonlySet<RuleDefinition> = new Set(),
): void {
  let [priority, given] = [-Infinity, NaN];
  let level = new Map<string, Place>();
  for (const definition of definitions.toReversed()) {
    const place = placeOf(definition);
    if (!place) continue;
    const isWhole = !place.shape.rest && place.shape.segments.every((segment) => typeof segment === 'string');
    const isOvertaken = (): boolean =>
      level.size > MAX_COMPARED ||
      [...level.values()].some(
        (other) => compareOrderKeys(other.order, place.order) < 0 && mayOverlap(other, place),
      );
    if (definition.priority !== given || alone.has(definition) || (!isWhole && isOvertaken())) {
      [given, priority] = [definition.priority, Math.max(priority + 1, definition.priority)];
      level = new Map();
    }
    level.set(JSON.stringify([definition.match.method, definition.match.path]), place);
    definition.priority = priority;
    if (alone.has(definition)) given = NaN;
  }
}

/** Undefined for a path that makes no rule. */
function placeOf({ match }: RuleDefinition): Place | undefined {
  try {
    return {
      methods: [match.method ?? []].flat(),
      shape: match.path === undefined ? ANY_PATH : shapeOf(match.path),
      order: orderKey({ priority: 0, match, action: 'mock', isDefault: false, position: 0 }),
    };
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}

function mayOverlap(a: Place, b: Place): boolean {
  if (a.methods.length > 0 && b.methods.length > 0 && !a.methods.some((method) => b.methods.includes(method)))
    return false;
  const [short, long] =
    a.shape.segments.length <= b.shape.segments.length ? [a.shape, b.shape] : [b.shape, a.shape];
  const agree = short.segments.every(
    (segment, at) =>
      typeof segment !== 'string' || typeof long.segments[at] !== 'string' || segment === long.segments[at],
  );
  const next = long.segments[short.segments.length];
  if (next === undefined) return agree && (short.rest === undefined) === (long.rest === undefined);
  return (
    agree && short.rest !== undefined && (typeof next !== 'string' || next.startsWith(short.rest.prefix))
  );
}
