// The tests `gt`, `gte`, `lt` and `lte`, for numbers and for times.
import type { Call } from '../http/call';
import { compareNumbers, digitsOf, isNumber, numberIn } from '../json/numbers';
import type { JsonValue } from '../json/value';
import { Mistake } from '../rules/site';
import { type Moment, parseAdjustment, parseMoment, wallClockOf } from '../time/moment';
import { momentReader } from '../time/pattern';
import type { ConditionInput } from './schema';

/** Positive if the value is above the bound, and NaN if it is not of the bound's kind. */
export type Order = (value: JsonValue, call: Call) => number;

export function compileBound(written: JsonValue, { timeFormat, timeTruncation }: ConditionInput): Order {
  const limit = numberIn(written);
  if (limit !== undefined && timeFormat === undefined) {
    return (value, { budget }) => {
      const number = numberIn(typeof value === 'string' ? budget.scan(value).trim() : value);
      if (number === undefined) return NaN;
      budget.spend(10 + digitsOf(number).length / 8);
      return compareNumbers(number, limit);
    };
  }

  const boundAt = timeIn(written);
  const read = timeFormat === undefined ? readUsualTime : momentReader(timeFormat);
  const truncate = timeTruncation === undefined ? undefined : parseAdjustment(timeTruncation);
  return (value, { budget, atMs }) => {
    budget.spend(100);
    const text = isNumber(value) ? digitsOf(value) : value;
    const found = typeof text === 'string' && text.length <= 200 ? read(text) : undefined;
    if (!found) return NaN;
    const [moment, bound] = [truncate?.(found) ?? found, boundAt(atMs)];
    // A bound with no zone is compared with what the value's own clock shows.
    return (bound.offsetMinutes === undefined ? wallClockOf(moment).getTime() : moment.ms) - bound.ms;
  };
}

/** Also the seconds of a token's `exp`, and milliseconds. */
function readUsualTime(text: string): Moment | undefined {
  if (/^\d{10}(\.\d+)?$/.test(text)) return { ms: Number(text) * 1000, offsetMinutes: 0 };
  return /^\d{13}$/.test(text) ? { ms: Number(text), offsetMinutes: 0 } : parseMoment(text);
}

/** A time, or `now`; then any adjustments, as in `now +1 months, first day of month`. */
function timeIn(written: JsonValue): (nowMs: number) => Moment {
  const text = typeof written === 'string' ? written.trim() : '';
  const fixed = parseMoment(text);
  if (fixed) return () => fixed;
  if (!/^now\b/.test(text) || text.length > 200) {
    throw new Mistake('Expected a number, or a time such as "2026-01-31T00:00:00Z" or "now -3 days"');
  }
  const steps = text
    .slice('now'.length)
    .split(',')
    .filter((step) => step.trim() !== '')
    .map(parseAdjustment);
  return (ms) => steps.reduce<Moment>((moment, step) => step(moment), { ms, offsetMinutes: 0 });
}
