import type { ConditionInput } from '../../conditions/schema';
import { alternativesOf } from '../../match/java-regex';

/** Conditions on a value for one of Java's patterns, which must all hold. */
export function matchingWhole(written: string): ConditionInput[] {
  const matching = (regex: string): ConditionInput => ({
    body: true,
    matches: regex.includes('.') ? `(?s)${regex}` : regex,
  });
  const ways = alternativesOf(written).map(({ whole, around }) => [
    matching(whole),
    ...around.map(({ regex, isFound }) => (isFound ? matching(regex) : { not: matching(regex) })),
  ]);
  return ways.length === 1 ? ways.flat() : [{ anyOf: ways.map((allOf) => ({ allOf })) }];
}
