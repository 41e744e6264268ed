import { parse } from '@handlebars/parser';
import { z } from 'zod';
import { isJson } from '../../json/parse';
import { Mistake } from '../../rules/site';

const MAX_TAGS = 10_000;
const MAX_TAG_LENGTH = 10_000;
const MAX_NESTING = 50;

export type Expression =
  | { type: 'PathExpression'; original: string; data: boolean; depth: number; parts: string[] }
  | { type: 'StringLiteral' | 'BooleanLiteral' | 'NumberLiteral'; value: string | boolean | number }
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
    return z.custom<Program>().parse(parse(respelled(source, inJson), { ignoreStandalone: !dropsTagLines }));
  } catch (error) {
    if (error instanceof Mistake || !(error instanceof Error)) throw error;
    const [where = '', near = ''] = error.message.split('\n');
    throw new Mistake(`Not valid Handlebars. ${where}${near && ` ${near}`}`.slice(0, 300));
  }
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
