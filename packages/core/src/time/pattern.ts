// Java's date patterns, such as `yyyy-MM-dd'T'HH:mm:ssXXX`, which WireMock's mappings are written in. The JavaScript
// libraries give several of these letters other meanings.
import { Mistake } from '../rules/site';
import { type Moment, momentOf, offsetIn, wallClockOf } from './moment';

const MAX_PATTERN_LENGTH = 200;
const DAY_MS = 86_400_000;
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

type Token = { kind: 'text'; text: string } | { kind: 'field'; letter: string; width: number };

function tokensOf(pattern: string): Token[] {
  if (pattern.length > MAX_PATTERN_LENGTH)
    throw new Mistake(`A date's format has at most ${MAX_PATTERN_LENGTH} characters`);
  return [...pattern.matchAll(/''|'((?:''|[^'])*)'?|([A-Za-z])\2*|./gs)].map(
    ([whole, quoted, letter]): Token => {
      if (letter === undefined) return { kind: 'text', text: (quoted ?? whole).replaceAll("''", "'") };
      if (!/[GyYMLwWFDdEuaHkKhmsSzZXx]/.test(letter)) {
        throw new Mistake(`"${letter}" means nothing in a date's format; put plain letters in single quotes`);
      }
      return { kind: 'field', letter, width: whole.length };
    },
  );
}

/** `epoch` is milliseconds, and `unix` seconds. `zoneName` is what `z` shows. */
export function formatMoment(moment: Moment, pattern: string, zoneName?: string): string {
  if (pattern === 'epoch' || pattern === 'unix')
    return String(Math.floor(moment.ms / (pattern === 'unix' ? 1000 : 1)));
  const clock = wallClockOf(moment);
  const { offsetMinutes = 0 } = moment;
  const pad = (number: number, width = 2): string => String(number).padStart(width, '0');
  const [hours, minutes] = [pad(Math.floor(Math.abs(offsetMinutes) / 60)), pad(Math.abs(offsetMinutes) % 60)];
  const zone = (width: number): string =>
    (offsetMinutes < 0 ? '-' : '+') + hours + (width === 1 ? '' : (width === 2 ? '' : ':') + minutes);
  const dayOfYear = (date: Date): number =>
    Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 0)) / DAY_MS);
  // As in the United States, a week starts on Sunday, and belongs to the year of its Saturday.
  const saturday = new Date(clock.getTime() + (6 - clock.getUTCDay()) * DAY_MS);
  const hour = clock.getUTCHours();
  const numbers: Record<string, number> = {
    y: clock.getUTCFullYear(),
    Y: saturday.getUTCFullYear(),
    M: clock.getUTCMonth() + 1,
    L: clock.getUTCMonth() + 1,
    w: Math.ceil(dayOfYear(saturday) / 7),
    W: Math.ceil((clock.getUTCDate() + 6 - clock.getUTCDay()) / 7),
    F: Math.ceil(clock.getUTCDate() / 7),
    D: dayOfYear(clock),
    d: clock.getUTCDate(),
    u: clock.getUTCDay() || 7,
    H: hour,
    k: hour || 24,
    K: hour % 12,
    h: hour % 12 || 12,
    m: clock.getUTCMinutes(),
    s: clock.getUTCSeconds(),
    S: clock.getUTCMilliseconds(),
  };

  const write = (letter: string, width: number): string => {
    const named = (name = ''): string => (width < 4 ? name.slice(0, 3) : name);
    if (/[ML]/.test(letter) && width > 2) return named(MONTHS[clock.getUTCMonth()]);
    const number = numbers[letter];
    if (number !== undefined) return pad(/y/i.test(letter) && width === 2 ? number % 100 : number, width);
    if (letter === 'E') return named(DAYS[clock.getUTCDay()]);
    if (letter === 'G') return 'AD';
    if (letter === 'a') return hour < 12 ? 'AM' : 'PM';
    if (letter === 'z') return zoneName ?? (offsetMinutes === 0 ? 'UTC' : `GMT${zone(3)}`);
    return letter === 'X' && offsetMinutes === 0 ? 'Z' : zone(letter === 'Z' ? 2 : width);
  };
  return tokensOf(pattern)
    .map((token) => (token.kind === 'text' ? token.text : write(token.letter, token.width)))
    .join('');
}

/** Reads times that are written in a pattern. */
export function momentReader(pattern: string): (text: string) => Moment | undefined {
  if (pattern === 'epoch' || pattern === 'unix') {
    const scale = pattern === 'unix' ? 1000 : 1;
    return (text) =>
      /^-?\d{1,15}$/.test(text) && Math.abs(Number(text) * scale) < 8e15
        ? { ms: Number(text) * scale, offsetMinutes: 0 }
        : undefined;
  }
  const tokens = tokensOf(pattern);
  return (text) => {
    const found = new Map<string, string>();
    let rest = text;
    for (const token of tokens) {
      const piece = token.kind === 'text' ? token.text : shapeOf(token).exec(rest)?.[0];
      if (piece === undefined || !rest.startsWith(piece)) return undefined;
      if (token.kind === 'field') found.set(token.letter, piece);
      rest = rest.slice(piece.length);
    }
    return rest === '' ? momentIn(found) : undefined;
  };
}

function shapeOf({ letter, width }: Token & { kind: 'field' }): RegExp {
  if (/[zZXx]/.test(letter)) return /^(?:(?:GMT|UTC)?[+ -]\d\d(?::?\d\d)?|Z|GMT|UTC)/;
  if (/[EaG]/.test(letter) || (/[ML]/.test(letter) && width > 2)) return /^[A-Za-z]{2,9}/;
  return new RegExp(`^\\d{1,${width > 1 ? width : /[yYuS]/.test(letter) ? 4 : 2}}`);
}

function momentIn(found: ReadonlyMap<string, string>): Moment | undefined {
  const first = (letters: string): string | undefined =>
    Array.from(letters, (letter) => found.get(letter)).find(Boolean);
  const [year = '1970', month = '1', zone] = [first('yYu'), first('ML'), first('zZXx')];
  const monthNumber =
    Number(month) || MONTHS.findIndex((name) => name.toLowerCase().startsWith(month.toLowerCase())) + 1;
  const hour = Number(
    first('Hk') ?? (Number(first('hK') ?? 0) % 12) + (/^p/i.test(first('a') ?? '') ? 12 : 0),
  );
  const fields = [
    year.length === 2 ? `20${year}` : year,
    monthNumber,
    first('d') ?? 1,
    hour,
    first('m') ?? 0,
    first('s') ?? 0,
  ];
  const ms = (first('S') ?? '').padEnd(3, '0').slice(0, 3);
  return momentOf([...fields, ms].map(Number), zone === undefined ? undefined : offsetIn(zone));
}

const zoneFormats = new Map<string, Intl.DateTimeFormat[]>();

/** The same instant at a place such as `Australia/Sydney`, with the short name of its zone there. */
export function inZone({ ms }: Moment, written: string): { moment: Moment; name: string } {
  const zone =
    written === 'Z'
      ? 'UTC'
      : written.replace(
          /^(GMT|UTC)([+-])(\d)$/,
          (_, base: string, sign: string, hours: string) => `${base}${sign}0${hours}:00`,
        );
  if (/^(GMT|UTC)?([+-]\d\d:?(\d\d)?)?$/.test(zone))
    return { moment: { ms, offsetMinutes: offsetIn(zone) }, name: zone };
  const key = zone.toLowerCase();
  const [offsets, ...namers] = zoneFormats.get(key) ?? formatsFor(zone);
  if (offsets) zoneFormats.set(key, [offsets, ...namers]);
  const nameBy = (format?: Intl.DateTimeFormat): string =>
    format?.formatToParts(ms).find(({ type }) => type === 'timeZoneName')?.value ?? '';
  const offset = nameBy(offsets);
  const name = namers.map(nameBy).find((each) => !/[+-]/.test(each)) ?? offset;
  return { moment: { ms, offsetMinutes: offsetIn(offset) }, name };
}

/** Each locale has short names for only its own part of the world. */
function formatsFor(timeZone: string): Intl.DateTimeFormat[] {
  try {
    return [
      new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
      ...['en-US', 'en-GB', 'en-AU', 'en-IN'].map(
        (locale) => new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'short' }),
      ),
    ];
  } catch {
    throw new Mistake(`"${timeZone.slice(0, 100)}" is not a time zone, such as Europe/Oslo`);
  }
}
