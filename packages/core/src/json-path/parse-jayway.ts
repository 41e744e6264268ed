// WireMock's JSONPath is the Jayway library's, which is older than the RFC and has no counterpart in JavaScript.
import { numberIn } from '../json/numbers';
import { type JsonValue, objectOf } from '../json/value';
import { alternativesOf } from '../match/java-regex';
import { compileRegex } from '../match/regex';
import { Mistake } from '../rules/site';
import { PATH_CALLS } from './operators';
import { type Expression, type JsonPath, type Segment, type Selector, MAX_PATH_LENGTH } from './syntax';

const NAME = /[^\s.[(]+/y;
const NAME_IN_FILTER = /[^\s.[\]()=!<>&|,~]+/y;
const QUOTED = /'((?:\\.|[^'\\])*)'|"((?:\\.|[^"\\])*)"/sy;
const OPERATOR = /[=!]==?|[<>]=?|(?:n?in|subsetof|anyof|noneof|contains|size|empty)\b/iy;

export function parseJaywayPath(written: string): JsonPath {
  if (written.length > MAX_PATH_LENGTH)
    throw new Mistake(`A JSONPath has at most ${MAX_PATH_LENGTH} characters`);
  const text = written.trim();
  return new Parser(/^[$@]/.test(text) ? text.slice(1) : `.${text}`, written).whole();
}

/** Jayway takes a value that is missing or null for empty text, so `/(x)?/` is how a member is made optional. */
function matching(subject: Expression, source: string, flags: string): Expression {
  const ways = alternativesOf((flags && `(?${flags})`) + source).map(({ whole, around }) =>
    [{ regex: whole, isFound: true }, ...around].map(({ regex, isFound }) => ({
      pattern: compileRegex({ regex }),
      isFound,
    })),
  );
  const not = (operand: Expression): Expression => ({ kind: 'not', operand });
  const fits = ways
    .map((searches) =>
      searches
        .map(({ pattern, isFound }, at) => {
          const search: Expression = { kind: 'regex', subject, pattern, whole: at === 0, eachElement: true };
          return isFound ? search : not(search);
        })
        .reduce((left, right) => ({ kind: 'and', left, right })),
    )
    .reduce((left, right) => ({ kind: 'or', left, right }));
  const isNull: Expression = {
    kind: 'compare',
    operator: '==',
    left: subject,
    right: { kind: 'literal', value: null },
    lenient: false,
  };
  return ways.some((searches) =>
    searches.every(({ pattern, isFound }) => pattern.matcher('').find() === isFound),
  )
    ? { kind: 'or', left: fits, right: { kind: 'or', left: isNull, right: not(subject) } }
    : { kind: 'and', left: fits, right: not(isNull) };
}

class Parser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly written: string,
  ) {}

  whole(): JsonPath {
    const path = this.path(NAME);
    if (this.at < this.text.length) throw this.expected('"." or "["');
    return path;
  }

  private path(name: RegExp): JsonPath {
    const segments: Segment[] = [];
    while (/[.[]/.test(this.text.charAt(this.at))) {
      const descends = this.read(/\.{0,2}/y)?.[0] === '..';
      if (this.read(/\[/y)) {
        segments.push({ descends, selectors: this.bracketed() });
        continue;
      }
      const word = this.read(name)?.[0];
      if (word === undefined) throw this.expected('a name');
      if (this.read(/\(\s*\)/y)) {
        if (!PATH_CALLS.has(word)) throw this.expected(`one of ${[...PATH_CALLS.keys()].join('(), ')}()`);
        return { segments, call: word };
      }
      segments.push({
        descends,
        selectors: [word === '*' ? { kind: 'wildcard' } : { kind: 'name', name: word }],
      });
    }
    return { segments };
  }

  private bracketed(): Selector[] {
    const selectors: Selector[] = [];
    do selectors.push(this.selector());
    while (this.take(/,/y));
    if (!this.take(/]/y)) throw this.expected('"]"');
    return selectors;
  }

  private selector(): Selector {
    if (this.take(/\*/y)) return { kind: 'wildcard' };
    if (this.take(/\?/y)) return { kind: 'filter', test: this.either(), testsObject: true };
    const name = this.quoted();
    if (name !== undefined) return { kind: 'name', name };
    const [slice, start, stop] = this.take(/(-?\d+)?\s*:\s*(-?\d+)?/y) ?? [];
    const bound = (digits?: string): number | undefined =>
      digits === undefined ? undefined : Number(digits);
    if (slice !== undefined) return { kind: 'slice', start: bound(start), stop: bound(stop) };
    const index = this.take(/-?\d+/y)?.[0];
    if (index === undefined) throw this.expected('a name in quotes, an index, * or a filter');
    return { kind: 'index', index: Number(index) };
  }

  private either(): Expression {
    let left = this.both();
    while (this.take(/\|\|/y)) left = { kind: 'or', left, right: this.both() };
    return left;
  }

  private both(): Expression {
    let left = this.test();
    while (this.take(/&&/y)) left = { kind: 'and', left, right: this.test() };
    return left;
  }

  private test(): Expression {
    if (this.take(/!/y)) return { kind: 'not', operand: this.test() };
    if (this.take(/\(/y)) {
      const inner = this.either();
      if (!this.take(/\)/y)) throw this.expected('")"');
      return inner;
    }
    const left = this.operand();
    if (this.take(/=~/y)) {
      const [, source, flags = ''] = this.take(/\/((?:\\.|[^/\\])*)\/([imsu]*)/sy) ?? [];
      if (source === undefined) throw this.expected('a /pattern/');
      // RE2 always folds the case of all of Unicode, which is what `u` asks for.
      return matching(left, source, flags.replaceAll('u', ''));
    }
    const operator = this.take(OPERATOR)?.[0].toLowerCase();
    if (operator === undefined) return left;
    const lenient = !/^[=!]==$/.test(operator);
    const right = this.operand();
    return { kind: 'compare', operator: lenient ? operator : operator.slice(0, 2), left, right, lenient };
  }

  private operand(): Expression {
    const sign = this.take(/[$@]/y)?.[0];
    if (sign === undefined) return { kind: 'literal', value: this.literal() };
    return { kind: 'query', fromRoot: sign === '$', path: this.path(NAME_IN_FILTER) };
  }

  private literal(): JsonValue {
    if (this.take(/\[/y)) {
      const elements: JsonValue[] = [];
      while (!this.take(/]/y)) {
        if (elements.length > 0 && !this.take(/,/y)) throw this.expected('"," or "]"');
        elements.push(this.literal());
      }
      return elements;
    }
    if (this.take(/\{/y)) {
      const members = new Map<string, JsonValue>();
      while (!this.take(/\}/y)) {
        if (members.size > 0 && !this.take(/,/y)) throw this.expected('"," or "}"');
        const name = this.quoted();
        if (name === undefined || !this.take(/:/y)) throw this.expected('a name in quotes, and ":"');
        members.set(name, this.literal());
      }
      return objectOf(members);
    }
    const word = this.take(/true|false|null/y)?.[0];
    if (word !== undefined) return word === 'null' ? null : word === 'true';
    const value = this.quoted() ?? numberIn(this.take(/-?\d+(\.\d+)?(e[+-]?\d+)?/iy)?.[0]);
    if (value === undefined) throw this.expected('a value');
    return value;
  }

  private quoted(): string | undefined {
    const [, single, double] = this.take(QUOTED) ?? [];
    return (single ?? double)?.replace(/\\(u[\da-f]{4}|.)/gis, (escape, what: string) =>
      /^(u....|[bfnrt])$/.test(what) ? String(JSON.parse(`"${escape}"`)) : what,
    );
  }

  /** As `read`, after any white space. */
  private take(pattern: RegExp): RegExpExecArray | undefined {
    this.read(/\s*/y);
    return this.read(pattern);
  }

  private read(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private expected(what: string): Mistake {
    const rest = this.text.slice(this.at, this.at + 20);
    return new Mistake(
      `Not a JSONPath: expected ${what} ${rest ? `at "${rest}"` : 'at the end'} in ${this.written}`,
    );
  }
}
