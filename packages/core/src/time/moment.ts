import { Mistake } from '../rules/site';

/** A time as it was written. With no offset it is a local one, and `ms` has its fields as if they were UTC's. */
export interface Moment {
  ms: number;
  offsetMinutes?: number | undefined;
}

const MINUTE_MS = 60_000;
const UNIT_MS: Record<string, number> = {
  second: 1000,
  minute: MINUTE_MS,
  hour: 3_600_000,
  day: 86_400_000,
  week: 604_800_000,
};

const ISO =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|[+ -]\d\d(?::?\d\d)?)?(?:\[[\w/+-]+\])?)?)?)?$/i;
const HTTP_DATE =
  /^[A-Z][a-z]{2,8},? (\d\d?[ -][A-Z][a-z]{2}[ -]\d{2,4} [\d:]{8} (GMT|UTC|[+-]\d{4})|[A-Z][a-z]{2} [ \d]\d [\d:]{8} \d{4})$/;

/** ISO 8601, or one of HTTP's three forms. */
export function parseMoment(text: string): Moment | undefined {
  if (HTTP_DATE.test(text)) {
    const ms = Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
    return Number.isNaN(ms) ? undefined : { ms, offsetMinutes: 0 };
  }
  const [, year, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = '0', zone] =
    ISO.exec(text) ?? [];
  if (year === undefined) return undefined;
  const fields = [year, month, day, hour, minute, second, fraction.padEnd(3, '0').slice(0, 3)].map(Number);
  return momentOf(fields, zone === undefined ? undefined : offsetIn(zone));
}

/** From year, month, day, hour, minute, second and millisecond. Undefined if there is no such time. */
export function momentOf(fields: number[], offsetMinutes: number | undefined): Moment | undefined {
  const [year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, ms = 0] = fields;
  const date = new Date(Date.UTC(2000, 0, 1, hour, minute, Math.min(second, 59), ms));
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || hour > 23 || minute > 59 || second > 60) return undefined;
  return { ms: date.getTime() - (offsetMinutes ?? 0) * MINUTE_MS, offsetMinutes };
}

/** A plus sign that was sent in a query without an escape arrives as a space. */
export function offsetIn(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+ -])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Its UTC fields are those that a clock at the moment's place shows. */
export function wallClockOf({ ms, offsetMinutes = 0 }: Moment): Date {
  return new Date(ms + offsetMinutes * MINUTE_MS);
}

export type Adjustment = (moment: Moment) => Moment;

/** An offset such as `-3 days`, or a truncation such as `first day of next month`. */
export function parseAdjustment(written: string): Adjustment {
  const text = written.trim().toLowerCase().replaceAll('_', ' ');
  const [, amount, unit = ''] =
    /^([+-]?\d{1,9}) ?(second|minute|hour|day|week|month|year)s?$/.exec(text) ?? [];
  const change = amount === undefined ? truncation(text) : offset(Number(amount), unit);
  if (!change) {
    throw new Mistake(
      `"${written}" is neither an offset such as "-3 days" nor a truncation such as "first day of month"`,
    );
  }
  return (moment) => {
    const ms = change(wallClockOf(moment)) - (moment.offsetMinutes ?? 0) * MINUTE_MS;
    if (!(Math.abs(ms) < 8e15)) throw new Mistake(`"${written}" leads to a time that is too far off`);
    return { ...moment, ms };
  };
}

type Change = (clock: Date) => number;

function offset(amount: number, unit: string): Change {
  const length = UNIT_MS[unit];
  if (length !== undefined) return (clock) => clock.getTime() + amount * length;
  return (clock) => {
    const month = clock.getUTCMonth() + amount * (unit === 'year' ? 12 : 1);
    const lastDay = new Date(Date.UTC(clock.getUTCFullYear(), month + 1, 0)).getUTCDate();
    return clock.setUTCMonth(month, Math.min(clock.getUTCDate(), lastDay));
  };
}

function truncation(text: string): Change | undefined {
  if (text === 'first second of minute') return (clock) => clock.setUTCSeconds(0, 0);
  if (text === 'first minute of hour') return (clock) => clock.setUTCMinutes(0, 0, 0);
  if (text === 'first hour of day') return (clock) => clock.setUTCHours(0, 0, 0, 0);
  const [, edge, unit] = /^(first day of|first day of next|last day of) (month|year)$/.exec(text) ?? [];
  if (edge === undefined) return undefined;
  const [ahead, day] = [Number(edge !== 'first day of'), Number(edge !== 'last day of')];
  return (clock) =>
    unit === 'year'
      ? Date.UTC(clock.getUTCFullYear() + ahead, 0, day)
      : Date.UTC(clock.getUTCFullYear(), clock.getUTCMonth() + ahead, day);
}
