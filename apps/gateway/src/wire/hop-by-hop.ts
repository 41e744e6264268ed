import { type HeaderList, headerTokens, headerValue, mapHeaders } from '@understudy/core';

const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
]);

/** Leaves out what describes one connection and not the message (RFC 9110, 7.6.1), after `change`. */
export function endToEnd(
  headers: HeaderList,
  change: (name: string, value: string) => string | undefined,
): string[] {
  const connection = headerValue(headers, 'connection');
  const named = connection === 'keep-alive' ? [] : headerTokens(connection);
  return mapHeaders(headers, (name, value) => {
    // Without its length, a body would be read as the next request; so `Connection` cannot remove that.
    const hop =
      HOP_BY_HOP.has(name) || (named.includes(name) && name !== 'content-length' && name !== 'host');
    return hop ? undefined : change(name, value);
  });
}
