import { ExactNumber, stringifyJson } from '@understudy/core';

/** About 10,000 tokens of a model's context. */
const MAX_LENGTH = 40_000;
const TEXT_LENGTHS = [Infinity, 15_000, 4000, 1000, 200];

/** JSON that fits, with its longest texts shortened as little as will do. Each cut is marked. */
export function boundedJson(value: unknown): string {
  let json = '';
  for (const length of TEXT_LENGTHS) {
    json = stringifyJson(length === Infinity ? value : withShortTexts(value, length));
    if (json.length <= MAX_LENGTH) break;
  }
  return bounded(json);
}

export function bounded(text: string, length = MAX_LENGTH): string {
  if (text.length <= length) return text;
  const start = text.slice(0, length).replace(/\p{Cs}$/u, '');
  return `${start}… [cut: ${text.length - start.length} more characters]`;
}

function withShortTexts(value: unknown, length: number): unknown {
  if (typeof value === 'string') return bounded(value, length);
  if (typeof value !== 'object' || value === null || value instanceof ExactNumber) return value;
  if (Array.isArray(value)) return value.map((element) => withShortTexts(element, length));
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, withShortTexts(member, length)]),
  );
}
