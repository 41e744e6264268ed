import { MAX_NAME_LENGTH } from './limits';
import { DefinitionError, quoted } from './source-file';

export interface Token {
  kind: 'word' | 'number' | 'string' | 'symbol' | 'end';
  /** As it is written, so a string has its quotes and is never taken for a keyword. */
  text: string;
  line: number;
}

const WORD = /[A-Za-z_]\w*/y;
// It takes in any letters that follow, so that `1abc` is reported as one bad number.
const NUMBER = /0[xX]\w*|\.?\d[\w.]*(?:(?<=[eE])[+-]\d\w*)?/y;
const ESCAPE =
  /\\(?:([0-7]{1,3})|[xX]([\da-fA-F]{1,2})|(u[\da-fA-F]{4}(?:\\u[\da-fA-F]{4})?)|U([\da-fA-F]{8})|(.))/gs;
const SIMPLE_ESCAPES = new Map(
  Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, '"': 34, "'": 39, '?': 63, '\\': 92 }),
);

/** Reads the text of a `.proto` file one token ahead. */
export class Tokens {
  next: Token;
  private at = 0;
  private line = 1;
  private lastLine = 1;

  constructor(private readonly source: string) {
    this.next = this.scan();
  }

  take(): Token {
    const token = this.next;
    this.lastLine = token.line;
    this.next = this.scan();
    return token;
  }

  /** The text of the token after the next. */
  peek(): string {
    const { at, line } = this;
    const { text } = this.scan();
    this.at = at;
    this.line = line;
    return text;
  }

  sees(text: string): boolean {
    return this.next.text === text;
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.take();
    return true;
  }

  expect(text: string): void {
    // A semicolon that was forgotten belongs to the line before.
    if (!this.accept(text)) throw this.unexpected(`"${text}"`, text === ';' ? this.lastLine : undefined);
  }

  unexpected(
    wanted: string,
    line = this.next.kind === 'end' ? this.lastLine : this.next.line,
  ): DefinitionError {
    const found = this.next.kind === 'end' ? 'the end of the file' : quoted(this.next.text);
    return new DefinitionError(line, `Expected ${wanted}, but found ${found}.`);
  }

  word(wanted: string): string {
    if (this.next.kind !== 'word') throw this.unexpected(wanted);
    return this.take().text;
  }

  dottedName(wanted: string): string {
    let name = this.word(wanted);
    while (this.accept('.')) name += `.${this.word(wanted)}`;
    return name;
  }

  typeName(): string {
    return (this.accept('.') ? '.' : '') + this.dottedName('a type');
  }

  integer(wanted: string, min: bigint, max: bigint): bigint {
    const sign = this.accept('-') ? -1n : 1n;
    const { text, line } = this.next;
    if (!/^(0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)$/.test(text)) throw this.unexpected(wanted);
    this.take();
    const value = sign * BigInt(text.replace(/^0(?=\d)/, '0o'));
    if (value >= min && value <= max) return value;
    throw new DefinitionError(line, `Expected ${wanted} from ${min} to ${max}, but found ${value}.`);
  }

  /** Strings that follow each other are one. */
  bytes(wanted: string): Uint8Array {
    if (this.next.kind !== 'string') throw this.unexpected(wanted);
    const bytes: number[] = [];
    while (this.seesString()) unescapeInto(bytes, this.take());
    return Uint8Array.from(bytes);
  }

  string(wanted: string): string {
    return new TextDecoder().decode(this.bytes(wanted));
  }

  seesString(): boolean {
    return this.next.kind === 'string';
  }

  private scan(): Token {
    this.skipBlanks();
    const first = this.source[this.at];
    if (first === undefined) return this.cut('end', this.at);
    if (first === '"' || first === "'") return this.cut('string', this.endOfString(first));
    WORD.lastIndex = NUMBER.lastIndex = this.at;
    if (WORD.test(this.source)) return this.cut('word', WORD.lastIndex);
    if (NUMBER.test(this.source)) return this.cut('number', NUMBER.lastIndex);
    return this.cut('symbol', this.at + 1);
  }

  private cut(kind: Token['kind'], end: number): Token {
    const text = this.source.slice(this.at, end);
    if (kind !== 'string' && text.length > MAX_NAME_LENGTH)
      throw new DefinitionError(this.line, `${quoted(text)} has more than ${MAX_NAME_LENGTH} characters.`);
    this.at = end;
    return { kind, text, line: this.line };
  }

  private endOfString(quote: string): number {
    const { source } = this;
    for (let at = this.at + 1; at < source.length && source[at] !== '\n'; at++) {
      if (source[at] === quote) return at + 1;
      if (source[at] === '\\' && source[at + 1] !== '\n') at++;
    }
    throw new DefinitionError(this.line, `A string is not closed. End it with ${quote} on the same line.`);
  }

  private skipBlanks(): void {
    const { source } = this;
    while (this.at < source.length) {
      const character = source.charAt(this.at);
      let end = this.at + 1;
      if (character === '/' && source[end] === '/') {
        end = source.indexOf('\n', end) + 1 || source.length;
      } else if (character === '/' && source[end] === '*') {
        end = source.indexOf('*/', end + 1) + 2;
        if (end === 1) throw new DefinitionError(this.line, 'A comment is not closed. End it with */.');
      } else if (!' \t\n\r\f\v'.includes(character)) {
        return;
      }
      for (; this.at < end; this.at++) if (source[this.at] === '\n') this.line++;
    }
  }
}

const encoder = new TextEncoder();

function unescapeInto(bytes: number[], { text, line }: Token): void {
  const add = (plain: string): void => {
    if (plain) for (const byte of encoder.encode(plain)) bytes.push(byte);
  };
  let from = 1;
  for (const match of text.matchAll(ESCAPE)) {
    const [escape, octal, hex, units, point, letter = ''] = match;
    add(text.slice(from, match.index));
    from = match.index + escape.length;
    const byte = octal ? parseInt(octal, 8) : hex ? parseInt(hex, 16) : SIMPLE_ESCAPES.get(letter);
    if (byte !== undefined) bytes.push(byte);
    else if (units)
      add(units.replace(/\\?u(.{4})/g, (_, unit: string) => String.fromCharCode(parseInt(unit, 16))));
    else if (point && parseInt(point, 16) <= 0x10ffff) add(String.fromCodePoint(parseInt(point, 16)));
    else throw new DefinitionError(line, `${escape} is not an escape. For a backslash, write two.`);
  }
  add(text.slice(from, -1));
}
