import { stringifyJson } from '@understudy/core';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\}|\[\]|[{}[\],:]/g;

/** Indented, with the digits and the key order that `parseJson` read. */
export function prettyJson(value: unknown): string {
  let depth = 0;
  const newLine = (step: number): string => `\n${'  '.repeat((depth += step))}`;
  return stringifyJson(value).replace(TOKEN, (token) => {
    if (token === '{' || token === '[') return token + newLine(1);
    if (token === '}' || token === ']') return newLine(-1) + token;
    if (token === ',') return token + newLine(0);
    return token === ':' ? ': ' : token;
  });
}
