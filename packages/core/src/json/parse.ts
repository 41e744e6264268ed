// JSON.parse rounds numbers and reorders keys, and lossless-json drops a key named `__proto__` and has no
// bound on depth. So JSON.parse checks the syntax, and a second pass over text known to be valid builds the value.
import { Refusal } from '../errors';
import { ExactNumber, type JsonValue, objectOf } from './value';

export interface ParseOptions {
  maxDepth?: number;
  /** Keep digits only within members of these names. Elsewhere `1.0` is the plain number 1. */
  exactUnder?: ReadonlySet<string>;
}

/** Throws a SyntaxError for text that is not JSON, and a Refusal for nesting past `maxDepth`. */
export function parseJson(text: string, { maxDepth, exactUnder }: ParseOptions = {}): JsonValue {
  if (maxDepth !== undefined && nestsDeeperThan(text, maxDepth)) {
    throw new Refusal(
      'BODY_TOO_LARGE',
      `JSON may be nested at most ${maxDepth} levels deep (UNDERSTUDY_MAX_JSON_DEPTH).`,
    );
  }
  JSON.parse(text);
  return new Reader(text, exactUnder).value(exactUnder === undefined);
}

/** Undefined for text that is not JSON. */
export function tryJson(text: string, maxDepth: number): JsonValue | undefined {
  if (!/^\s*[[{"\-\dtfn]/.test(text)) return undefined;
  try {
    return parseJson(text, { maxDepth });
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function isJson(text: string): boolean {
  if (!/^\s*[[{"\-\dtfn]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function nestsDeeperThan(text: string, maxDepth: number): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') at = closingQuote(text, at);
    else if (char === ']' || char === '}') depth--;
    else if ((char === '[' || char === '{') && ++depth > maxDepth) return true;
  }
  return false;
}

export function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

const PUNCTUATION = new Set(' \t\r\n,:');
const SCALAR = /[\w.+-]+/y;

class Reader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly exactUnder: ReadonlySet<string> | undefined,
  ) {}

  value(exact: boolean): JsonValue {
    switch (this.peek()) {
      case '"':
        return this.string();
      case '[':
        return this.array(exact);
      case '{':
        return this.object(exact);
      default:
        return this.scalar(exact);
    }
  }

  private peek(): string {
    while (PUNCTUATION.has(this.text.charAt(this.at))) this.at++;
    return this.text.charAt(this.at);
  }

  private string(): string {
    const start = this.at;
    this.at = closingQuote(this.text, start) + 1;
    // Also makes a copy: a slice would keep the whole document in memory.
    return String(JSON.parse(this.text.slice(start, this.at)));
  }

  private array(exact: boolean): JsonValue {
    const elements: JsonValue[] = [];
    this.at++;
    while (this.peek() !== ']') elements.push(this.value(exact));
    this.at++;
    return elements;
  }

  private object(exact: boolean): JsonValue {
    const members = new Map<string, JsonValue>();
    this.at++;
    while (this.peek() !== '}') {
      const key = this.string();
      members.set(key, this.value(exact || this.exactUnder?.has(key) === true));
    }
    this.at++;
    return objectOf(members);
  }

  private scalar(exact: boolean): JsonValue {
    SCALAR.lastIndex = this.at;
    const token = SCALAR.exec(this.text)?.[0] ?? '';
    this.at += token.length;
    if (token === 'null') return null;
    if (token === 'true' || token === 'false') return token === 'true';
    const number = Number(token);
    return exact && String(number) !== token ? new ExactNumber(token) : number;
  }
}
