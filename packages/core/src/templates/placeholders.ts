import type { z } from 'zod';
import { ALPHANUMERICS, HEX_DIGITS, type Random, randomInt, randomText, randomUuid } from '../chance';
import { variableNameSchema } from '../collections/names';
import type { Body } from '../http/body';
import type { Call } from '../http/call';
import { headerValue } from '../http/headers';
import { headerNameSchema } from '../http/schemas';
import { headerText } from '../http/utf8';
import { type JsonValue, childOf } from '../json/value';
import type { PathPattern } from '../match/path-pattern';
import { Mistake, type Site } from '../rules/site';

/** All that a template can draw on. */
export interface TemplateScope {
  call: Call;
  responseBody?: Body | undefined;
  /** The collection's URL as the caller addressed it, and the caller's own address. */
  caller?: { baseUrl: string; address: string | undefined } | undefined;
  /** Holds the secret ones only when the result goes upstream or to a webhook. */
  variables: ReadonlyMap<string, string>;
  nowMs: number;
  random: Random;
  /** A template can repeat a large value many times; this bounds the result. */
  maxLength: number;
  /** Stands in for the slots whose values were taken earlier, as a webhook's are. */
  settled?: ReadonlyMap<object, Evaluate>;
}

/** Where a template stands, which decides the placeholders that it may use. */
export interface TemplatePlace {
  path: PathPattern | undefined;
  bodies: readonly ('request' | 'response')[];
  engine?: 'handlebars' | undefined;
  /** What Handlebars has as `parameters`. */
  parameters?: JsonValue | undefined;
  /** There, a header of the request is copied byte for byte. */
  inHeader?: true;
  /** Variables that must not appear here. */
  forbiddenVariables: ReadonlySet<string> | undefined;
}

export type Evaluate = (scope: TemplateScope) => JsonValue | undefined;

interface Placeholder {
  /** How it is written, for error messages and for completion. */
  usage: string;
  /** The form of what follows the name: `n` for each number in parentheses, `k` for each key in brackets. */
  takes: RegExp;
  reads?: 'request' | 'response';
  usesChance?: true;
  compile(args: { numbers: number[]; keys: string[] }, place: TemplatePlace, site: Site): Evaluate;
}

const MAX_RANDOM_LENGTH = 10_000;

function plain(name: string, evaluate: Evaluate): [string, Placeholder] {
  return [name, { usage: `{{$${name}}}`, takes: /^$/, compile: () => evaluate }];
}

function randomOf(name: string, alphabet: string): [string, Placeholder] {
  const compile: Placeholder['compile'] = ({ numbers: [length = 0] }) => {
    if (length < 0 || length > MAX_RANDOM_LENGTH) {
      throw new Mistake(`the length must be from 0 to ${MAX_RANDOM_LENGTH}`);
    }
    return ({ random }) => randomText(random, alphabet, length);
  };
  return [name, { usage: `{{$${name}(8)}}`, takes: /^n$/, usesChance: true, compile }];
}

function named(
  name: string,
  compile: (key: string, place: TemplatePlace, site: Site) => Evaluate,
): [string, Placeholder] {
  return [
    name,
    {
      usage: `{{$${name}['name']}}`,
      takes: /^k$/,
      compile: ({ keys: [key = ''] }, place, site) => compile(key, place, site),
    },
  ];
}

function requireName(schema: z.ZodString, name: string): void {
  const complaint = schema.safeParse(name).error?.issues[0]?.message;
  if (complaint !== undefined) throw new Mistake(complaint);
}

function fromBody(name: string, reads: 'request' | 'response'): [string, Placeholder] {
  const compile: Placeholder['compile'] = ({ keys }, { bodies }) => {
    if (bodies.length === 0) throw new Mistake('it cannot be used here');
    if (!bodies.includes(reads)) throw new Mistake('there is no response to read here');
    return ({ call, responseBody }) => {
      const body = reads === 'request' ? call.body : responseBody;
      if (keys.length === 0) return body?.data ? body.data.value : body?.text;
      return keys.reduce(childOf, body?.fields?.value);
    };
  };
  return [name, { usage: `{{$${name}['key']}}`, takes: /^k*$/, reads, compile }];
}

export const PLACEHOLDERS: ReadonlyMap<string, Placeholder> = new Map([
  [
    'randomUUID',
    {
      usage: '{{$randomUUID}}',
      takes: /^$/,
      usesChance: true,
      compile:
        () =>
        ({ random }) =>
          randomUuid(random),
    },
  ],
  [
    'randomInt',
    {
      usage: '{{$randomInt(1,100)}}',
      takes: /^nn$/,
      usesChance: true,
      compile({ numbers: [min = 0, max = 0] }) {
        if (min > max) throw new Mistake('the smaller number comes first');
        if (![min, max, max - min].every(Number.isSafeInteger)) throw new Mistake('the range is too large');
        return ({ random }) => randomInt(random, min, max);
      },
    },
  ],
  randomOf('randomAlphaNumeric', ALPHANUMERICS),
  randomOf('randomHex', HEX_DIGITS),
  plain('isoTimestamp', ({ nowMs }) => new Date(nowMs).toISOString()),
  plain('unixSeconds', ({ nowMs }) => Math.floor(nowMs / 1000)),
  plain('unixMs', ({ nowMs }) => nowMs),
  plain('date', ({ nowMs }) => new Date(nowMs).toISOString().slice(0, 10)),
  plain('baseUrl', ({ caller }) => caller?.baseUrl),
  plain('braces', () => '{{'),
  fromBody('reqBody', 'request'),
  fromBody('resBody', 'response'),
  named('reqPath', (name, { path }) => {
    if (!path?.names.includes(name)) throw new Mistake(`the rule's path has no parameter named "${name}"`);
    return ({ call }) => path.parameter(call.path, name);
  }),
  named(
    'reqQuery',
    (name) =>
      ({ call }) =>
        call.query(name)[0],
  ),
  named('reqHeader', (name, { inHeader }) => {
    requireName(headerNameSchema, name);
    return ({ call }) => {
      const value = headerValue(call.headers, name.toLowerCase());
      return value === undefined || inHeader ? value : headerText(value);
    };
  }),
  named('var', (name, { forbiddenVariables }, site) => {
    requireName(variableNameSchema, name);
    site.need('variable', name);
    if (forbiddenVariables?.has(name))
      throw new Mistake(`"${name}" is secret, so callers may not be sent it`);
    return ({ variables }) => variables.get(name);
  }),
]);
