import type { Skipped } from '../api/imports';
import { decodeBase64 } from '../http/base64';
import { type HeaderList, headerValue } from '../http/headers';
import { isTextual } from '../http/media-type';
import { splitQuery } from '../http/query';
import { tryUrl } from '../http/url';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Match } from '../match/schema';
import { SECRET_MASK } from '../traffic/stored';
import { type Field, fieldAt, listAt, numberAt, textAt } from './document/fields';
import { type Exchange, mocksFromExchanges } from './exchanges';
import type { Note } from './exchanges/literal-response';
import { unmaskedHeaders, unmaskedSearch } from './exchanges/masks';
import { type Importer, commonest, keyOf, requireFewItems } from './importer';

export const har: Importer = {
  recognizes: (document) => Array.isArray(fieldAt(document, 'log', 'entries')),

  read(document, { limits }) {
    const entries = listAt(document, 'log', 'entries');
    requireFewItems(entries.length, 'entries', limits);
    const skipped: Skipped[] = [];
    const exchanges: Exchange[] = [];
    const origins: string[] = [];
    const hasMasks = textAt(document, 'log', 'creator', 'name') === 'Understudy';
    for (const { entry, number } of inOrderOfTime(entries)) {
      const method = textAt(entry, 'request', 'method') ?? 'GET';
      const written = textAt(entry, 'request', 'url') ?? '';
      const url = /^https?:/i.test(written) ? tryUrl(written) : undefined;
      // The query can hold credentials.
      const item = `Entry ${number}: ${method} ${url ? url.origin + url.pathname : written.slice(0, 40)}`;
      const response = url ? responseOf(entry, method) : 'Its URL is not one of HTTP.';
      if (typeof response === 'string') skipped.push({ item, reason: response });
      else if (url) {
        origins.push(url.origin);
        const exchange = { item, request: requestOf(entry, method, url), response };
        exchanges.push(hasMasks ? unmasked(exchange, (reason) => skipped.push({ item, reason })) : exchange);
      }
    }

    // Mocks of the main host name none, so that they answer whatever the collection's target is.
    const targetUrl = commonest(origins);
    for (const [at, { request }] of exchanges.entries())
      if (origins[at] === targetUrl) request.host = undefined;

    const { mocks, notes } = mocksFromExchanges(exchanges);
    const widest = new Map(mocks.map(({ definition }) => [headOf(definition.match), definition]));
    const rules = mocks.map(({ definition, exchanges: [first] }) => ({
      item: first?.item ?? definition.name,
      key: keyFor(definition.match, widest.get(headOf(definition.match)) === definition),
      definition,
    }));
    const sequences = rules.flatMap(({ item, definition: { config } }): Skipped[] => {
      const reason = `The same request got different answers, so its mock gives ${config.responses?.length ?? 0} in turn, then repeats the last.`;
      return config.responses ? [{ item, reason }] : [];
    });
    return { rules, skipped: [...skipped, ...notes, ...sequences], targetUrl };
  },
};

function unmasked({ item, request, response }: Exchange, note: Note): Exchange {
  const [path, search] = splitQuery(request.pathAndQuery);
  if (
    [path, request.body, response.body].some((text) => typeof text === 'string' && text.includes(SECRET_MASK))
  ) {
    note('Its path or a body seems to have a mask in place of a secret. Check its rule.');
  }
  return {
    item,
    request: { ...request, pathAndQuery: path + unmaskedSearch(search, note) },
    response: { ...response, headers: unmaskedHeaders(response.headers, note) },
  };
}

/**
 * A later recording can add requests to a URL, and its mocks must then ask for more. The last of them keeps the key
 * that it had alone, or the earlier rule would stay and take the calls of all.
 */
function keyFor(match: Match, isWidest: boolean): string {
  return keyOf('har', [headOf(match), ...(isWidest ? [] : [match.json, match.bodyContains])]);
}

function headOf({ method, path, host, url, query = {} }: Match): string {
  return stringifyJson([
    method,
    path,
    host,
    url,
    Object.entries(query).filter(([, pattern]) => pattern !== null),
  ]);
}

/** The format leaves sorting to the reader. */
function inOrderOfTime(entries: JsonValue[]): { entry: JsonValue; number: number }[] {
  const timed = entries.map((entry, at) => ({
    entry,
    number: at + 1,
    time: Date.parse(textAt(entry, 'startedDateTime') ?? ''),
  }));
  return timed.some(({ time }) => Number.isNaN(time)) ? timed : timed.sort((a, b) => a.time - b.time);
}

function requestOf(entry: JsonValue, method: string, url: URL): Exchange['request'] {
  const posted = fieldAt(entry, 'request', 'postData');
  const fields = listAt(posted, 'params').map((field): [string, string] => [
    textAt(field, 'name') ?? '',
    textAt(field, 'value') ?? '',
  ]);
  const contentType =
    textAt(posted, 'mimeType') ?? headerValue(headersOf(fieldAt(entry, 'request')), 'content-type');
  const form = contentType?.startsWith('multipart/') ? '' : new URLSearchParams(fields).toString();
  return {
    method,
    pathAndQuery: url.pathname + url.search,
    host: url.hostname,
    contentType,
    body: textAt(posted, 'text') || form,
  };
}

/** Or the reason that there is none to use. */
function responseOf(entry: JsonValue, method: string): Exchange['response'] | string {
  const response = fieldAt(entry, 'response');
  const status = numberAt(response, 'status') ?? 0;
  if (status <= 0) return `It got no response (${textAt(response, '_error') ?? 'failed or cancelled'}).`;
  if (status === 304) return 'It was answered 304, from a cache. Record with the cache switched off.';
  if (status < 200 || status > 599) return `Its status, ${status}, is not one that a mock can give.`;

  const content = fieldAt(response, 'content');
  const text = textAt(content, 'text') ?? '';
  const needsBody = method.toUpperCase() !== 'HEAD' && status !== 204 && (status < 300 || status >= 400);
  if (text === '' && needsBody && (numberAt(content, 'size') ?? 0) > 0) {
    return 'The file does not hold its body. Export the HAR with content.';
  }

  const headers = headersOf(response);
  const type = textAt(content, 'mimeType') ?? '';
  const isLabelled = headerValue(headers, 'content-type') !== undefined || !/^(?!x-unknown)\S+\//.test(type);
  let body: string | Uint8Array = text;
  if (textAt(content, 'encoding')?.toLowerCase() === 'base64') {
    try {
      body = decodeBase64(text);
    } catch {
      return 'Its body is marked as base64, and is not.';
    }
  }
  // Some proxies store a body as it came, against the format.
  const coding = isTextual(type) && body[0] === 0x1f && body[1] === 0x8b ? 'gzip' : undefined;
  return {
    status,
    statusText: textAt(response, 'statusText'),
    headers: isLabelled ? headers : [...headers, 'Content-Type', type],
    body,
    coding,
  };
}

function headersOf(message: Field): HeaderList {
  return listAt(message, 'headers').flatMap((header) => [
    textAt(header, 'name') ?? '',
    textAt(header, 'value') ?? '',
  ]);
}
