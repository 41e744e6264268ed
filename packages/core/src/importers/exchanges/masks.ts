// Captured traffic has masks where secrets were. A mock must neither send one nor wait for one.
import { type HeaderList, mapHeaders } from '../../http/headers';
import { editQuery } from '../../http/query';
import { REDACTED, SECRET_MASK } from '../../traffic/stored';
import type { Note } from './literal-response';

export function unmaskedHeaders(headers: HeaderList, note: Note): HeaderList {
  const masked = new Set<string>();
  const kept = mapHeaders(headers, (name, value) => {
    if (value !== REDACTED && !value.includes(SECRET_MASK)) return value;
    masked.add(name);
    return undefined;
  });
  if (masked.size > 0) note(`Masked headers were left out: ${[...masked].join(', ')}.`);
  return kept;
}

export function unmaskedSearch(search: string, note: Note): string {
  const masked = [...new URLSearchParams(search)]
    .filter(([, value]) => value.includes(SECRET_MASK))
    .map(([name]) => name);
  if (masked.length > 0) note(`Masked query parameters are not matched: ${masked.join(', ')}.`);
  return editQuery(search, masked, new Map());
}
