import { isJson } from '../json/parse';
import { Mistake, type Site } from '../rules/site';
import { type Evaluate, PLACEHOLDERS, type TemplatePlace } from './placeholders';
import { textOf } from '../json/stringify';
import { FILTERS } from './filters';
import { compileHandlebars } from './handlebars/compile';

/** How far a reader of the text so far has come. */
export interface Reading {
  /** Whether it is within a string, when the text is read as JSON. */
  quoted: boolean;
  /** Whether its line has had a bracket or a brace. */
  bracketed: boolean;
}

export interface Slot extends Reading {
  evaluate: Evaluate;
  reads: ('request' | 'response')[];
  /** The value before any filter. */
  unfiltered?: Evaluate;
  /** `url` is a value that its author has encoded; `all` is a Handlebars template's text, which is written as it is. */
  escaped?: 'url' | 'all';
}

export type Part = string | Slot;

const MAX_PLACEHOLDERS = 10_000;
const MAX_PLACEHOLDER_LENGTH = 1000;

const OPENING = /\{\{\s*\$/g;
const KEY = String.raw`\[\s*(?:'([^']*)'|"([^"]*)"|(-?\d+))\s*\]\s*`;
const NUMBERS = String.raw`\(\s*(-?\d+(?:\s*,\s*-?\d+)*)?\s*\)\s*`;
const FILTER = String.raw`\|\s*(\w+)\s*(?:\(\s*(\d+)\s*\)\s*)?`;
const EXPRESSION = new RegExp(
  String.raw`^\s*\$(\w+)\s*(?:${NUMBERS})?((?:${KEY})*)(?<filters>(?:${FILTER})*)$`,
);

/**
 * Splits a template into text and slots. At the first faulty placeholder, the rest is left as text. The pieces of
 * one text share a `reading`, which each moves on.
 */
export function parseTemplate(
  source: string,
  place: TemplatePlace,
  site: Site,
  reading: Reading = { quoted: false, bracketed: false },
): Part[] {
  if (place.engine === 'handlebars') return parseHandlebarsTemplate(source, place, site, false);
  const parts: Part[] = [];
  let at = 0;
  site.attempt(() => {
    for (const { index: start } of source.matchAll(OPENING)) {
      if (start < at) continue;
      if (parts.length >= 2 * MAX_PLACEHOLDERS) throw new Mistake(`At most ${MAX_PLACEHOLDERS} placeholders`);
      const text = source.slice(at, start);
      const written = placeholderAt(source, start);
      readOn(reading, text);
      parts.push(text, { ...compilePlaceholder(written, place, site), ...reading });
      at = start + written.length;
    }
  });
  const rest = source.slice(at);
  readOn(reading, rest);
  parts.push(rest);
  return parts.filter((part) => part !== '');
}

/** One slot for the whole text. With `inJson`, the source is that of a JSON value. */
export function parseHandlebarsTemplate(
  source: string,
  place: TemplatePlace,
  site: Site,
  inJson: boolean,
): Part[] {
  const compiled = source.includes('{{')
    ? site.attempt(() => compileHandlebars(source, place, site, inJson))
    : undefined;
  if (!compiled) return [source];
  return [
    { evaluate: compiled.render, reads: compiled.reads, escaped: 'all', quoted: false, bracketed: false },
  ];
}

function placeholderAt(source: string, start: number): string {
  const window = source.slice(start, start + MAX_PLACEHOLDER_LENGTH);
  const end = window.indexOf('}}');
  if (end < 0)
    throw new Mistake(`The placeholder that starts "${window.slice(0, 30)}" is not closed with }}`);
  return window.slice(0, end + 2);
}

function compilePlaceholder(written: string, place: TemplatePlace, site: Site): Omit<Slot, keyof Reading> {
  const expression = unescaped(written.slice(2, -2));
  const placeholder = PLACEHOLDERS.get(/\$(\w*)/.exec(expression)?.[1] ?? '');
  if (!placeholder) {
    const known = [...PLACEHOLDERS.keys()].map((name) => `$${name}`).join(', ');
    throw new Mistake(
      `${written} is not a placeholder. Use one of ${known}, or set "template" to false on a mock`,
    );
  }
  const found = EXPRESSION.exec(expression);
  const [whole, , numberList, keyList = ''] = found ?? [];
  const numbers = numberList?.split(',').map(Number) ?? [];
  const keys = [...keyList.matchAll(new RegExp(KEY, 'g'))].map(([, a, b, c]) => a ?? b ?? c ?? '');
  if (whole === undefined || !placeholder.takes.test('n'.repeat(numbers.length) + 'k'.repeat(keys.length))) {
    throw new Mistake(`${written} should be written like ${placeholder.usage}`);
  }
  if (placeholder.usesChance) site.traits.usesChance = true;
  try {
    const reads = placeholder.reads ? [placeholder.reads] : [];
    return {
      ...filtered(placeholder.compile({ numbers, keys }, place, site), found?.groups?.filters ?? ''),
      reads,
    };
  } catch (error) {
    throw error instanceof Mistake ? new Mistake(`${written}: ${error.message}`) : error;
  }
}

function filtered(unfiltered: Evaluate, written: string): Pick<Slot, 'evaluate' | 'unfiltered' | 'escaped'> {
  const filters = [...written.matchAll(new RegExp(FILTER, 'g'))].map(([, name = '', argument]) => {
    const filter = FILTERS.get(name);
    if (!filter) throw new Mistake(`"${name}" is not a filter. Use one of ${[...FILTERS.keys()].join(', ')}`);
    return { name, filter, argument: Number(argument ?? 0) };
  });
  if (filters.length === 0) return { evaluate: unfiltered };
  const evaluate: Evaluate = (scope) =>
    filters.reduce((value, { filter, argument }) => {
      if (value === undefined) return undefined;
      scope.call.templateBudget.spend(textOf(value).length / 4);
      return filter(value, argument);
    }, unfiltered(scope));
  return { evaluate, unfiltered, ...(filters.at(-1)?.name === 'url' && { escaped: 'url' }) };
}

/** Within a JSON string, a placeholder's own double quotes are escaped. */
function unescaped(expression: string): string {
  const asString = `"${expression}"`;
  return expression.includes('\\') && isJson(asString) ? String(JSON.parse(asString)) : expression;
}

function readOn(reading: Reading, text: string): void {
  // No JSON string spans lines, so a stray quote in one event of a stream does not spoil the next.
  const line = text.slice(text.lastIndexOf('\n') + 1);
  if (line.length < text.length) reading.quoted = reading.bracketed = false;
  reading.bracketed ||= /[[{]/.test(line);
  for (let at = 0; at < line.length; at++) {
    if (line[at] === '"') reading.quoted = !reading.quoted;
    else if (reading.quoted && line[at] === '\\') at++;
  }
}

export function slotsOf(parts: readonly Part[]): Slot[] {
  return parts.filter((part) => typeof part !== 'string');
}

export function readsBody(parts: readonly Part[], body: 'request' | 'response'): boolean {
  return slotsOf(parts).some(({ reads }) => reads.includes(body));
}
