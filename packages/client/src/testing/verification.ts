import { stringifyJson } from '@understudy/core';
import type { Expectation, TrafficGap, Verification } from '@understudy/core/api';
import type { Match } from './rules';

/** At least one, if no number is given. */
export type Expected = Partial<Pick<Expectation, 'count' | 'atLeast' | 'atMost' | 'timeoutMs'>>;

const GAPS: Record<TrafficGap, string> = {
  dropped: 'a gateway had no room to record some requests',
  'capture-off': "the collection's capture is, or was, off",
  retention: 'older entries have been removed',
  'gateway-silent': 'a gateway did not confirm that it has stored its traffic',
  truncated: 'a body that might match was cut short',
  masked: 'a value that might match is masked',
  unreadable: 'a body that might match is broken, or compressed in an unknown way',
};

export class VerificationError extends Error {
  override readonly name = 'VerificationError';

  constructor(
    match: Match,
    expected: Expected,
    readonly result: Verification,
  ) {
    super(describe(match, expected, result));
  }
}

function describe(match: Match, expected: Expected, { count, gaps, nearMisses }: Verification): string {
  const within = expected.timeoutMs ? ` within ${expected.timeoutMs} ms` : '';
  const lines = [
    `Expected ${amountOf(expected)} matching ${stringifyJson(match)}${within}, and found ${count}.`,
  ];
  if (gaps.length > 0) lines.push(`There may have been more: ${gaps.map((gap) => GAPS[gap]).join('; ')}.`);
  if (nearMisses.length > 0) lines.push('', 'The closest that did not match:');
  for (const { method, url, field, at, expected: wanted, actual } of nearMisses) {
    lines.push(
      `  ${method} ${url}`,
      `    ${at ?? field}: expected ${shown(field, wanted)}, got ${shown(field, actual)}`,
    );
  }
  return lines.join('\n');
}

function amountOf({ count, atLeast, atMost }: Expected): string {
  const requests = (number: number): string => `${number} request${number === 1 ? '' : 's'}`;
  if (count !== undefined) return `exactly ${requests(count)}`;
  if (atMost === undefined) return `at least ${requests(atLeast ?? 1)}`;
  return atLeast === undefined ? `at most ${requests(atMost)}` : `${atLeast} to ${requests(atMost)}`;
}

/** A body that is JSON is easier to compare without a second layer of quotes. */
function shown(field: string, value: unknown): string {
  if (value === null) return 'none';
  return field === 'json' && typeof value === 'string' ? value : stringifyJson(value);
}
