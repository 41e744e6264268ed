import type { HeaderList } from '../http/headers';

export type HeaderMap = Record<string, string | string[]>;

export function headerPairsOf(headers: HeaderList): [name: string, value: string][] {
  return headers.flatMap((name, at) => (at % 2 === 0 ? [[name, headers[at + 1] ?? '']] : []));
}

/** By name in lower case, with a list for a name that repeats. */
export function headerMapOf(headers: HeaderList): HeaderMap {
  const values = new Map<string, string | string[]>();
  for (const [written, value] of headerPairsOf(headers)) {
    const name = written.toLowerCase();
    const earlier = values.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else values.set(name, earlier === undefined ? value : [earlier, value]);
  }
  return Object.fromEntries(values);
}
