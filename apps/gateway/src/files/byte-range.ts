import { type HeaderList, headerValue } from '@understudy/core';

export type ByteRange =
  { kind: 'whole' } | { kind: 'unsatisfiable' } | { kind: 'part'; first: number; last: number };

const WHOLE: ByteRange = { kind: 'whole' };
const UNSATISFIABLE: ByteRange = { kind: 'unsatisfiable' };

/**
 * What a request asks for of a body of `size` bytes (RFC 9110, 14.2). A server may ignore `Range`, and here does so
 * for several ranges or a malformed one. The package `range-parser` wrongly refuses a suffix longer than the body.
 */
export function byteRangeOf(request: HeaderList, response: HeaderList, size: number): ByteRange {
  const [, from = '', to = ''] = /^bytes=(\d*)-(\d*)$/i.exec(headerValue(request, 'range') ?? '') ?? [];
  if ((from === '' && to === '') || !isUnchanged(headerValue(request, 'if-range'), response)) return WHOLE;
  if (from === '') {
    if (Number(to) === 0) return UNSATISFIABLE;
    return size === 0 ? WHOLE : { kind: 'part', first: Math.max(0, size - Number(to)), last: size - 1 };
  }
  const [first, last] = [Number(from), to === '' ? Infinity : Number(to)];
  if (last < first) return WHOLE;
  return first < size ? { kind: 'part', first, last: Math.min(last, size - 1) } : UNSATISFIABLE;
}

/** A weak tag does not promise the same bytes, so it never matches. */
function isUnchanged(ifRange: string | undefined, response: HeaderList): boolean {
  return (
    ifRange === undefined ||
    ifRange === headerValue(response, ifRange.startsWith('"') ? 'etag' : 'last-modified')
  );
}
