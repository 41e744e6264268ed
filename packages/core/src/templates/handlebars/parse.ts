import { parse } from '@handlebars/parser';
import { z } from 'zod';
import { isJson } from '../../json/parse';
import { Mistake } from '../../rules/site';
import { type JsonNumber, digitsOf, numberIn } from '../../json/numbers';

const MAX_TAGS = 10_000;
const MAX_TAG_LENGTH = 10_000;
const MAX_NESTING = 50;

export type Expression =
  | { type: 'PathExpression'; original: string; data: boolean; depth: number; parts: string[] }
  | { type: 'StringLiteral' | 'BooleanLiteral'; value: string | boolean }
  | {
      type: 'NumberLiteral';
      value: JsonNumber;
      loc: Record<'start' | 'end', { line: number; column: number }>;
    }
  | { type: 'NullLiteral' | 'UndefinedLiteral' }
  | ({ type: 'SubExpression' } & Invocation);

export interface Invocation {
  path: Expression;
  params: Expression[];
  hash?: { pairs: { key: string; value: Expression }[] } | undefined;
  loc: { start: { line: number } };
}

export type Statement =
  | { type: 'ContentStatement'; value: string }
  | { type: 'CommentStatement' }
  | ({ type: 'MustacheStatement' } & Invocation)
  | ({ type: 'BlockStatement'; program?: Program | undefined; inverse?: Program | undefined } & Invocation)
  | { type: 'PartialStatement' | 'PartialBlockStatement' | 'Decorator' | 'DecoratorBlock' };

export interface Program {
  body: Statement[];
  blockParams?: string[] | undefined;
}

/** With `inJson`, the source is a JSON text, and so the quotes within its tags are escaped. */
export function parseHandlebars(source: string, inJson: boolean, { dropsTagLines = false } = {}): Program {
  try {
    // Java's Handlebars keeps the line of a block's tag, where JavaScript's drops it. The library's types do not
    // tell its nodes apart, so ours stand in.
    const text = respelled(source, inJson);
    const program = z.custom<Program>().parse(parse(text, { ignoreStandalone: !dropsTagLines }));
    keepDigits(program, text.split(/\r\n?|\n/));
    return program;
  } catch (error) {
    if (error instanceof Mistake || !(error instanceof Error)) throw error;
    const [where = '', near = ''] = error.message.split('\n');
    throw new Mistake(`Not valid Handlebars. ${where}${near && ` ${near}`}`.slice(0, 300));
  }
}

/** The parser rounds a number that is written out, and drops the zeros that end it. */
function keepDigits(program: Program | undefined, lines: string[]): void {
  const visit = (node: Expression | Statement): void => {
    if (node.type === 'NumberLiteral') {
      const { start, end } = node.loc;
      const written = numberIn(lines[start.line - 1]?.slice(start.column, end.column));

      if (written !== undefined && Number(digitsOf(written)) === node.value) node.value = written;
    }
    if ('params' in node)
      [...node.params, ...(node.hash?.pairs ?? []).map(({ value }) => value)].forEach(visit);
    if (node.type === 'BlockStatement')
      for (const block of [node.program, node.inverse]) keepDigits(block, lines);
  };
  program?.body.forEach(visit);
}

const QUOTED = String.raw`'(?:\\'|[^'])*'|"(?:\\"|[^"])*"`;
const TAG = new RegExp(String.raw`\{\{(?:${QUOTED}|[^}'"])*\}\}`, 'y');
const IN_TAG = new RegExp(
  String.raw`${QUOTED}|\[[^\]]*\]|(?<![^\s(={~])-?\d+\.\d+|\.(\d+|true|false|null)(?![^\s.)}~])`,
  'g',
);

/** Lets the parser read what Java's reads, `items.0`, and what neither does: a tag before JSON's closing brace. */
function respelled(source: string, inJson: boolean): string {
  let [result, at, tags, depth] = ['', 0, 0, 0];
  for (let start = source.indexOf('{{'); start >= 0; start = source.indexOf('{{', Math.max(at, start + 2))) {
    if (++tags > MAX_TAGS) throw new Mistake(`A template has at most ${MAX_TAGS} tags`);
    const window = source.slice(start, start + MAX_TAG_LENGTH);
    if (source[start - 1] === '\\' && source[start - 2] !== '\\') continue;
    if (/^\{\{~?!/.test(window)) continue;
    TAG.lastIndex = 0;
    const written = inJson ? window.slice(0, window.indexOf('}}') + 2) : TAG.exec(window)?.[0];
    if (!written?.endsWith('}}')) continue;
    const tag = inJson && isJson(`"${written}"`) ? String(JSON.parse(`"${written}"`)) : written;

    depth += Number(/^\{\{~?[#^]\s*[^\s}~]/.test(tag)) - Number(/^\{\{~?\//.test(tag));
    if (depth > MAX_NESTING || tag.replace(new RegExp(QUOTED, 'g'), '').split('(').length > MAX_NESTING) {
      throw new Mistake(`Blocks, and the calls within a tag, nest at most ${MAX_NESTING} deep`);
    }
    const isTriple = /^\{\{~?\{/.test(tag) && window[written.length] === '}';
    result += source.slice(at, start);
    result += tag.replace(IN_TAG, (whole, segment: string | undefined) =>
      segment ? `.[${segment}]` : whole,
    );
    at = start + written.length + Number(isTriple);
    result += (isTriple ? '}' : '') + (source[at] === '}' && !tag.startsWith('{{{{') ? '{{!}}' : '');
  }
  return result + source.slice(at);
}
