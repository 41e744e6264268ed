/** Names and values in turn, as Node's `rawHeaders`: order, letter case and repetition are all kept. */
export type HeaderList = readonly string[];

/** `name` is in lower case, here and below. */
export function headerValues(headers: HeaderList, name: string): string[] {
  const values: string[] = [];
  for (let at = 0; at < headers.length; at += 2) {
    const candidate = headers[at] ?? '';
    if (candidate.length === name.length && candidate.toLowerCase() === name)
      values.push(headers[at + 1] ?? '');
  }
  return values;
}

export function headerValue(headers: HeaderList, name: string): string | undefined {
  const values = headerValues(headers, name);
  return values.length === 0 ? undefined : values.join(', ');
}

/** Gives each header the value that `change` returns for it, or leaves it out for undefined. */
export function mapHeaders(
  headers: HeaderList,
  change: (name: string, value: string) => string | undefined,
): string[] {
  const changed: string[] = [];
  for (let at = 0; at < headers.length; at += 2) {
    const name = headers[at] ?? '';
    const value = change(name.toLowerCase(), headers[at + 1] ?? '');
    if (value !== undefined) changed.push(name, value);
  }
  return changed;
}

export function withoutHeaders(headers: HeaderList, names: readonly string[]): string[] {
  return mapHeaders(headers, (name, value) => (names.includes(name) ? undefined : value));
}

/** Adds `replacements`, in place of every header that has one of their names. */
export function withHeaders(headers: HeaderList, replacements: HeaderList): string[] {
  const names = replacements.filter((_, at) => at % 2 === 0).map((name) => name.toLowerCase());
  return [...withoutHeaders(headers, names), ...replacements];
}

export function headerListOf(headers: Readonly<Record<string, string | string[]>>): string[] {
  return Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => [name, value]),
  );
}

/** The members of a comma-separated header such as `Connection`, in lower case. */
export function headerTokens(value: string | undefined): string[] {
  if (value === undefined) return [];
  return value
    .split(',')
    .map((token) => token.trim().toLowerCase())
    .filter(Boolean);
}

/** In order. A value loses the quotes that it may be sent in. */
export function cookiesOf(headers: HeaderList): [name: string, value: string][] {
  return headerValues(headers, 'cookie')
    .flatMap((header) => header.split(';'))
    .filter((cookie) => cookie.includes('='))
    .map((cookie) => {
      const mark = cookie.indexOf('=');
      return [
        cookie.slice(0, mark).trim(),
        cookie
          .slice(mark + 1)
          .trim()
          .replace(/^"(.*)"$/, '$1'),
      ];
    });
}
