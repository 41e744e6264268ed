import { encodeComponent } from './percent-encoding';

function nameOf(pair: string): string {
  // The leading separator keeps a "?" that belongs to the name.
  return [...new URLSearchParams(`&${pair}`).keys()][0] ?? '';
}

/**
 * Removes and sets parameters, and leaves the text of all others as it was. A parameter that is set keeps the
 * place of its first occurrence. `search` is empty or starts with `?`, and so does the result.
 */
export function editQuery(
  search: string,
  removed: readonly string[],
  set: ReadonlyMap<string, readonly string[]>,
): string {
  const written = ([name, values]: [string, readonly string[]]): string[] =>
    values.map((value) => `${encodeComponent(name)}=${encodeComponent(value)}`);
  const unplaced = new Map(set);
  const before = search.length > 1 ? search.slice(1).split('&') : [];
  const kept = before.flatMap((pair) => {
    const name = nameOf(pair);
    if (removed.includes(name)) return [];
    if (!set.has(name)) return [pair];
    const values = unplaced.get(name) ?? [];
    unplaced.delete(name);
    return written([name, values]);
  });
  const pairs = [...kept, ...[...unplaced].flatMap(written)];
  if (pairs.length > 0) return `?${pairs.join('&')}`;
  return before.length === 0 ? search : '';
}

export function splitQuery(pathAndQuery: string): [path: string, search: string] {
  const mark = pathAndQuery.indexOf('?');
  return mark < 0 ? [pathAndQuery, ''] : [pathAndQuery.slice(0, mark), pathAndQuery.slice(mark)];
}
