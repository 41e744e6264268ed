// The tests `equals` and `like`, which can also say where a value parts from the one that they want.
import { Budget } from '../budget';
import { type Comparison, type Difference, differences, fits } from '../json/compare';
import { tryJson } from '../json/parse';
import { type JsonValue, isJsonObject } from '../json/value';
import { DEFAULT_LIMITS } from '../limits';
import { Mistake } from '../rules/site';
import { xmlAsData } from '../xml/as-data';
import { tryXml } from '../xml/document';
import type { ConditionInput } from './schema';
import type { Value } from './subjects';
import { type Likeness, compileLikeness, sharedLength } from './wildcards';

/** Of a long text, this much is shown on each side of the place where it differs. */
const CONTEXT_LENGTH = 60;

export interface Equality {
  test(value: Value, budget: Budget): boolean;
  differences(value: Value, budget: Budget): Iterable<Difference>;
}

export function compileEquality(
  written: JsonValue,
  condition: ConditionInput,
  hasWildcards: boolean,
): Equality {
  const { ignoreCase, ignoreExtra, ignoreOrder } = condition;
  const sortNames = ignoreOrder === 'names';
  const isMarkup =
    condition.xpath !== undefined && typeof written === 'string' && /^\s*<[^]*>\s*$/.test(written);
  const markup = isMarkup ? markupIn(written, sortNames) : undefined;

  const patterns = new Map<JsonValue, Likeness>();
  for (const text of hasWildcards ? textsIn(markup ?? written) : []) {
    const likeness = compileLikeness(text, ignoreCase);
    if (likeness) patterns.set(text, likeness);
  }

  function sides(value: Value, budget: Budget): [JsonValue | undefined, JsonValue, Comparison] {
    const override: Comparison['override'] =
      patterns.size === 0 ? undefined : (actual, expected) => patterns.get(expected)?.test(actual, budget);
    const how = {
      budget,
      ignoreCase,
      ignoreExtra,
      ignoreOrder: ignoreOrder === true,
      isText: value.isText,
      numbersByValue: true,
      override,
    };
    if (markup !== undefined && value.element) {
      // Only a namespace is ever null here, and an element that is written with none is found in any.
      const inAnyNamespace: Comparison['override'] = (actual, expected) =>
        expected === null || override?.(actual, expected);
      return [xmlAsData(value.element, sortNames, budget), markup, { ...how, override: inAnyNamespace }];
    }
    const isStructure = Array.isArray(written) || isJsonObject(written);
    const inText = isStructure && value.isText ? jsonIn(value, budget) : undefined;
    return inText === undefined ? [value.data, written, how] : [inText, written, { ...how, isText: false }];
  }

  return {
    test: (value, budget) => fits(...sides(value, budget)),
    *differences(value, budget) {
      for (const difference of differences(...sides(value, budget))) {
        const { expected, actual } = difference;
        if (typeof expected !== 'string' || typeof actual !== 'string') {
          yield difference;
          continue;
        }
        const shared = sharedLength(expected, budget.scan(actual));
        const { inPattern, inActual } = patterns.get(expected)?.parting(actual, budget) ?? {
          inPattern: shared,
          inActual: shared,
        };
        yield { ...difference, expected: around(expected, inPattern), actual: around(actual, inActual) };
      }
    },
  };
}

/** What a text, such as a header's or a whole body's, holds if it is JSON. */
export function jsonIn({ data, body }: Value, budget: Budget): JsonValue | undefined {
  if (body) return body.data?.fromForm ? undefined : body.data?.value;
  if (typeof data !== 'string') return undefined;
  budget.spend(10 + data.length / 2);
  return tryJson(data, DEFAULT_LIMITS.jsonDepth);
}

function markupIn(text: string, sortNames: boolean): JsonValue {
  const element = tryXml(text, DEFAULT_LIMITS.jsonDepth)?.children[0];
  if (!element) throw new Mistake('This is not well-formed XML');
  return xmlAsData(element, sortNames, new Budget('Reading this XML'));
}

export function* textsIn(value: JsonValue): Generator<string> {
  if (typeof value === 'string') yield value;
  else if (Array.isArray(value) || isJsonObject(value))
    for (const inner of Object.values(value)) yield* textsIn(inner);
}

function around(text: string, at: number): string {
  if (text.length <= 2 * CONTEXT_LENGTH) return text;
  const [start, end] = [Math.max(0, at - CONTEXT_LENGTH), at + CONTEXT_LENGTH];
  const excerpt = text.slice(start, end).replace(/\p{Cs}/gu, '');
  return (start > 0 ? '…' : '') + excerpt + (end < text.length ? '…' : '');
}
