// A file is scanned before any value is built. Building millions takes a minute, and V8 gives no place for some mistakes.
import { Refusal } from '../../errors';
import { parseJson } from '../../json/parse';
import type { JsonValue } from '../../json/value';
import { brokenAt, tooDeepAt } from './broken';

/** Descriptions and recordings of 50 MiB stay below these. */
const MOST = { values: 3_000_000, objects: 1_000_000, 'members in one object': 200_000 };

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

export function readJson(text: string, maxDepth: number): JsonValue {
  new Scan(text, maxDepth).whole();
  return parseJson(text);
}

function requireFew(kind: keyof typeof MOST, count: number): void {
  if (count <= MOST[kind]) return;
  throw new Refusal(
    'BODY_TOO_LARGE',
    `A file of JSON holds at most ${MOST[kind]} ${kind}. Split it into several.`,
  );
}

class Scan {
  private at = 0;
  private values = 0;
  private objects = 0;

  constructor(
    private readonly text: string,
    private readonly maxDepth: number,
  ) {}

  whole(): void {
    this.value(0);
    if (this.peek() !== '') throw this.expected('the end of the file');
  }

  private value(depth: number): void {
    requireFew('values', ++this.values);
    const first = this.peek();
    if (first === '"') this.string();
    else if (first === '[') this.members(']', depth + 1);
    else if (first === '{') this.members('}', depth + 1);
    else if (!this.skip(SCALAR)) throw this.expected('a value');
  }

  private members(closing: ']' | '}', depth: number): void {
    if (depth > this.maxDepth) throw tooDeepAt(this.text, this.at, 'JSON', this.maxDepth);
    if (closing === '}') requireFew('objects', ++this.objects);
    this.at++;
    if (this.take(closing)) return;
    let names = 0;
    do {
      if (closing === '}') {
        requireFew('members in one object', ++names);
        if (this.peek() !== '"') throw this.expected('a name in double quotes');
        this.string();
        if (!this.take(':')) throw this.expected('":"');
      }
      this.value(depth);
    } while (this.take(','));
    if (!this.take(closing)) throw this.expected(`"," or "${closing}"`);
  }

  private string(): void {
    this.at++;
    do this.skip(PLAIN_TEXT);
    while (this.skip(ESCAPE));
    const char = this.text.charAt(this.at);
    if (char === '\\') throw this.broken('This is no escape. Write a backslash as \\\\.');
    if (char !== '"') throw this.expected('a closing quote, or an escape such as \\n');
    this.at++;
  }

  private peek(): string {
    if (this.text.charAt(this.at) <= ' ') this.skip(SPACE);
    return this.text.charAt(this.at);
  }

  private take(char: string): boolean {
    const isNext = this.peek() === char;
    if (isNext) this.at++;
    return isNext;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isNext = pattern.test(this.text);
    if (isNext) this.at = pattern.lastIndex;
    return isNext;
  }

  private expected(what: string): Refusal {
    const found = this.text.charAt(this.at);
    return this.broken(
      found === '' ? 'It ends before all is closed.' : `Expected ${what}, not ${JSON.stringify(found)}.`,
    );
  }

  private broken(cause: string): Refusal {
    return brokenAt(this.text, this.at, 'JSON', cause);
  }
}
