import type { Ends } from './path-shape';

interface Group<Value> {
  prefixLength: number;
  suffixLength: number;
  byText: Map<string, Value>;
}

/** Finds the entries whose ends fit a text, at one lookup for each distinct pair of lengths. */
export class EndsMap<Value> {
  private readonly groups = new Map<string, Group<Value>>();

  obtain({ prefix, suffix }: Ends, create: () => Value): Value {
    const group = obtain(this.groups, `${prefix.length} ${suffix.length}`, () => ({
      prefixLength: prefix.length,
      suffixLength: suffix.length,
      byText: new Map<string, Value>(),
    }));
    return obtain(group.byText, prefix + suffix, create);
  }

  forEachFitting(text: string, visit: (value: Value) => void): void {
    for (const { prefixLength, suffixLength, byText } of this.groups.values()) {
      if (prefixLength + suffixLength > text.length) continue;
      const value = byText.get(text.slice(0, prefixLength) + text.slice(text.length - suffixLength));
      if (value !== undefined) visit(value);
    }
  }
}

export function obtain<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
