import { DEFAULT_SESSION, decodeBase64, plainTextOf, splitQuery } from '@understudy/core';
import type { TrafficEntry } from '@understudy/core/api';
import { shellWord } from '@/ui/copy';

/** curl writes its own, and the stored body is decompressed. */
const LEFT_OUT =
  /^(host|connection|proxy-connection|keep-alive|expect|content-length|(transfer|content|accept)-encoding)$/i;
/** Linux refuses an argument of over 128 KiB. */
const MAX_ARGUMENT_LENGTH = 30_000;

/** The call as its program made it, for a POSIX shell: to the collection's URL, or to the one that was proxied. */
export function curlOf(entry: TrafficEntry, collectionUrl: string): string {
  const { method, requestBody, requestHeaders, sessionName } = entry;
  const isInbound = entry.direction === 'in';
  const url = isInbound ? collectionUrl + entry.path + splitQuery(entry.url)[1] : entry.url;
  const lines = [['curl', url]];
  if (/[[\]{}]/.test(url)) lines.push(['--globoff']);
  if (/\/\.\.?(\/|\?|$)/.test(url)) lines.push(['--path-as-is']);
  // Without TLS there is no handshake in which to agree on HTTP/2.
  if (entry.httpVersion.startsWith('2'))
    lines.push([url.startsWith('https:') ? '--http2' : '--http2-prior-knowledge']);
  if (method === 'HEAD') lines.push(['--head']);
  else if (method !== (requestBody === null ? 'GET' : 'POST')) lines.push(['-X', method]);

  for (const [name, value] of entry.rawRequestHeaders) {
    // To curl, `name:` removes a header, and `name;` sends it empty.
    if (!LEFT_OUT.test(name)) lines.push(['-H', value === '' ? `${name};` : `${name}: ${value}`]);
  }
  if (isInbound && sessionName !== DEFAULT_SESSION)
    lines.push(['-H', `X-Understudy-Session: ${sessionName}`]);
  if ('accept-encoding' in requestHeaders) lines.push(['--compressed']);

  let pipe = '';
  if (requestBody !== null) {
    if (!('content-type' in requestHeaders)) lines.push(['-H', 'Content-Type:']);
    const text = plainTextOf(decodeBase64(requestBody));
    // A terminal turns a pasted carriage return into a line feed, and may take a tab for a key.
    if (text !== undefined && text.length <= MAX_ARGUMENT_LENGTH && !/[\r\t]/.test(text)) {
      lines.push(['--data-raw', text]);
    } else {
      pipe = `printf %s ${shellWord(requestBody)} | base64 -d | `;
      lines.push(['--data-binary', '@-']);
    }
  }
  return pipe + lines.map((words) => words.map(shellWord).join(' ')).join(' \\\n  ');
}
