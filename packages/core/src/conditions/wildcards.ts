// The wildcards of `like`. A recorded prompt can be far longer than a regular expression may be, so the text between
// them is compared as text, and only our own short patterns ever run on the host's RegExp.
import type { Budget } from '../budget';
import { digitsOf, isNumber } from '../json/numbers';
import type { JsonValue } from '../json/value';
import { compileRegex, payForRegex } from '../match/regex';
import { Mistake } from '../rules/site';

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\\.?';
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6}';
const DAY = '\\d\\d?(?:st|nd|rd|th)?';
const DATE =
  `(?:${WEEKDAY},? )?(?:\\d{4}-\\d\\d-\\d\\d|\\d{4}/\\d\\d?/\\d\\d?|\\d\\d?[/.]\\d\\d?[/.]\\d{4}` +
  `|${MONTH}  ?${DAY},? \\d{4}|${DAY}[ -]${MONTH},?[ -]\\d{4})`;
const ZONE =
  '(?:Z|(?: ?(?:GMT|UTC)| )?[+-]\\d\\d:?\\d\\d(?![:\\d])(?: \\([A-Za-z ]{1,50}\\))?| (?:UTC|GMT|[A-Z]{1,2}[ESD]T)\\b)';
const CLOCK = `\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?(?:[ \\u202f]?[AaPp][Mm]\\b)?${ZONE}?`;

/** The source of a regular expression for each form of value. */
export const FORMS = {
  uuid: '[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}',
  time: `${DATE}(?:T|,? (?:at )?)${CLOCK}|\\d{8}T\\d{6}Z?|${WEEKDAY} ${MONTH}  ?\\d\\d? ${CLOCK} \\d{4}|${CLOCK}`,
  date: DATE,
  timestamp: '\\d{10}(?:\\d{3}){0,3}(?:\\.\\d{1,9})?',
  number: '-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?',
  boolean: 'true|false',
  token: '[\\w+/~-]+={0,2}',
};
export type Form = keyof typeof FORMS;

const STICKY = new Map(Object.entries(FORMS).map(([form, source]) => [form, new RegExp(source, 'y')]));

/** These stand for any text, and differ only where one is the whole of a value. */
const OPEN = ['', 'text', 'optional'];

const WILDCARD = /(?<!\\)(\\*)\{\{any(?:(?: (\w+))?\}\}|( \/))/g;

export function wildcard(form?: Form | 'text' | 'optional'): string {
  return form ? `{{any ${form}}}` : '{{any}}';
}

/** Text that stands for itself. Backslashes are doubled where a wildcard, or what looks like one, follows them. */
export function escapeWildcards(text: string, beforeWildcard = false): string {
  const escaped = text.replace(WILDCARD, (whole, slashes: string) => `\\${slashes}${whole}`);
  return beforeWildcard ? escaped.replace(/(?<!\\)\\+$/, '$&$&') : escaped;
}

export interface Likeness {
  test(actual: JsonValue | undefined, budget: Budget): boolean;
  /** Where the pattern and a text that fails it part, as an offset in each. */
  parting(actual: string, budget: Budget): { inPattern: number; inActual: number };
}

interface Piece {
  /** That of the wildcard before the text. The first piece has none. */
  form: string | undefined;
  text: string;
  /** Of the wildcard and of the text, in the pattern. */
  starts: [number, number];
}

/** Undefined for text that has no wildcard and no escape. */
export function compileLikeness(written: string, ignoreCase = false): Likeness | undefined {
  if (!written.includes('{{any')) return undefined;
  const source = /^\{\{any \/(.*)\/\}\}$/s.exec(written)?.[1];
  if (source !== undefined) {
    const regex = compileRegex({ regex: source, ignoreCase });
    return {
      test(actual, budget) {
        if (typeof actual === 'string') payForRegex(regex, actual, budget);
        return typeof actual === 'string' && regex.matches(actual);
      },
      parting: () => ({ inPattern: 0, inActual: 0 }),
    };
  }

  const pieces = piecesOf(written);
  const [first, only, third] = pieces;
  const whole = first?.text === '' && only?.text === '' && !third ? only.form : undefined;
  return {
    test(actual, budget) {
      if (whole === 'optional' || (whole === '' && actual !== undefined)) return true;
      if (typeof actual === 'string')
        return walk(pieces, budget.scan(actual), ignoreCase, budget) === undefined;
      if (whole === 'boolean') return typeof actual === 'boolean';
      if (!isNumber(actual) || (whole !== 'number' && whole !== 'timestamp')) return false;
      return walk(pieces, digitsOf(actual), false, budget) === undefined;
    },
    parting: (actual, budget) =>
      walk(pieces, actual, ignoreCase, budget, true) ?? { inPattern: 0, inActual: 0 },
  };
}

function piecesOf(written: string): Piece[] {
  let piece: Piece = { form: undefined, text: '', starts: [0, 0] };
  const pieces = [piece];
  let at = 0;
  for (const { 0: whole, 1: slashes = '', 2: form = '', 3: slash, index } of written.matchAll(WILDCARD)) {
    piece.text += written.slice(at, index) + slashes.slice(0, slashes.length >> 1);
    at = index + whole.length;
    if (slashes.length % 2 === 1) {
      piece.text += whole.slice(slashes.length);
    } else if (slash) {
      throw new Mistake('{{any /pattern/}} stands for a whole value. For a part of one, use "matches"');
    } else if (STICKY.has(form) || OPEN.includes(form)) {
      pieces.push((piece = { form, text: '', starts: [index, at] }));
    } else {
      const known = [...STICKY.keys(), ...OPEN.slice(1)].join(', ');
      throw new Mistake(
        `{{any ${form}}} is no wildcard. After "any" comes nothing, a /pattern/, or one of ${known}`,
      );
    }
  }
  piece.text += written.slice(at);
  return pieces;
}

/** Undefined if the text fits. An open wildcard takes as little as it can, and more whenever what follows fails. */
function walk(
  pieces: Piece[],
  text: string,
  ignoreCase: boolean,
  budget: Budget,
  isShown = false,
): ReturnType<Likeness['parting']> | undefined {
  const fold = (any: string): string => (ignoreCase ? any.toLowerCase() : any);
  const folded = fold(text);
  let retry: { index: number; from: number } | undefined;
  let [index, at] = [0, 0];

  for (;;) {
    const piece = pieces[index];
    if (!piece && at === text.length) return undefined;
    let parting = { inPattern: pieces.at(-1)?.starts[1] ?? 0, inActual: at };
    if (piece) {
      const wanted = fold(piece.text);
      const isOpen = piece.form !== undefined && OPEN.includes(piece.form);
      const isLast = index === pieces.length - 1;
      let start = isOpen
        ? isLast
          ? text.length - wanted.length
          : budget.indexOf(folded, wanted, at)
        : endOfForm(piece, text, at);
      if (start < at) start = -1;
      budget.spend(2 + (wanted.length + Math.max(0, start - at)) / 128);
      if (start >= 0 && folded.startsWith(wanted, start)) {
        if (isOpen) retry = { index, from: start + 1 };
        [index, at] = [index + 1, start + wanted.length];
        continue;
      }
      const shared = start < 0 || !isShown ? 0 : sharedLength(wanted, folded.slice(start));
      parting =
        start < 0
          ? { inPattern: piece.starts[0], inActual: at }
          : { inPattern: piece.starts[1] + shared, inActual: start + shared };
      if (isOpen) return parting;
    } else {
      parting.inPattern += pieces.at(-1)?.text.length ?? 0;
    }
    // The difference that is shown is the first.
    if (!retry || isShown || retry.from > text.length) return parting;
    [index, at] = [retry.index, retry.from];
  }
}

/** -1 if no value of the form starts there. */
function endOfForm({ form }: Piece, text: string, at: number): number {
  const pattern = STICKY.get(form ?? '');
  if (!pattern) return at;
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function sharedLength(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}
