import type { Match } from '@understudy/core';
import { z } from 'zod';

type Fields = Record<string, unknown>;

const REGEX_LITERAL = /^\/(.+)\/([dgimsuy]*)$/s;
const fieldsSchema = z.record(z.string(), z.unknown());

export function withoutNulls(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== null && value !== undefined),
  );
}

/** A form sends a field that was left blank as empty text. */
export function nativeMatch(given: Fields): Fields {
  const filled = Object.entries(withoutNulls(given)).filter(
    ([name, value]) => value !== '' || name === 'json',
  );
  return withPatterns(Object.fromEntries(filled), nativePattern);
}

export function flatMatch(match: Match): Fields {
  return withPatterns(match, flatPattern);
}

function withPatterns(match: Fields, convert: (pattern: unknown) => unknown): Fields {
  const converted = { ...match };
  for (const name of ['url', 'host']) if (name in match) converted[name] = convert(match[name]);
  const { data: headers } = fieldsSchema.safeParse(match.headers);
  if (headers) {
    converted.headers = Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name, convert(value)]),
    );
  }
  return converted;
}

/** Of JavaScript's flags, only `i`, `m` and `s` bear on whether there is a match. */
function nativePattern(pattern: unknown): unknown {
  const [, source, flags = ''] = (typeof pattern === 'string' && REGEX_LITERAL.exec(pattern)) || [];
  if (source === undefined) return pattern;
  const modes = flags.replace(/[^ms]/g, '');
  return { regex: modes ? `(?${modes})${source}` : source, ...(flags.includes('i') && { ignoreCase: true }) };
}

const regexSchema = z.object({ regex: z.string().min(1), ignoreCase: z.literal(true).optional() });

function flatPattern(pattern: unknown): unknown {
  const { data } = regexSchema.safeParse(pattern);
  if (!data) return pattern;
  const [prefix = '', modes = ''] = /^\(\?([ms]+)\)(?=.)/s.exec(data.regex) ?? [];
  return `/${data.regex.slice(prefix.length)}/${data.ignoreCase ? 'i' : ''}${modes}`;
}
