import { headerValue } from '../../http/headers';
import { splitQuery } from '../../http/query';
import { isJson } from '../../json/parse';
import type { JsonValue } from '../../json/value';
import { type Field, fieldAt, listAt, textAt } from '../document/fields';
import { type Variables, fillIn, variablesOf } from './variables';
import { asStrictJson } from '../document/mend';

export interface SavedRequest {
  method: string;
  /** The scheme and the host, or all that a leading variable such as `{{baseUrl}}` stands for. */
  base: string;
  /** With `{name}` for each path variable, and for each variable that has no value. */
  path: string;
  pathValues: Variables;
  search: string;
  headers: [string, string][];
  contentType: string | undefined;
  body: string;
}

export function requestOf(request: Field, variables: Variables): SavedRequest {
  const fill = (text = ''): string => fillIn(text, variables);
  const url = typeof request === 'string' ? request : fieldAt(request, 'url');
  const [address, search] = splitQuery(writtenUrl(url).replace(/#.*/s, '').trim());
  // A leading variable may hold the whole of the URL.
  const [, variable = '', after = ''] = /^(\{\{[^{}]+\}\})(.*)$/s.exec(address) ?? [];
  // As in `{{baseUrl}}users`, it may also hold the slash that follows it.
  const hasSlash = after !== '' && fill(variable).endsWith('/');
  const [, lead, rest = ''] =
    /^((?:\w+:\/\/)?[^/]*)(.*)$/s.exec(hasSlash ? `${variable}/${after.replace(/^\//, '')}` : address) ?? [];
  const [base, inner] = rest === '' ? splitBase(fill(lead)) : [fill(lead), ''];
  const [path, filledSearch] = splitQuery(inner + fill(rest));
  const listed = pairsOf(fieldAt(url, 'query'), fill);
  const headers = pairsOf(fieldAt(request, 'header'), fill);
  return {
    method: textAt(request, 'method')?.toUpperCase() ?? 'GET',
    base: base.replace(/\/$/, '').replace(/^(?!\w+:\/\/|\{\{|$)/, 'http://'),
    path: path.replace(/\{\{([^{}]+)\}\}/g, '{$1}').replace(/(?<=\/):([A-Za-z_][\w-]*)/g, '{$1}') || '/',
    pathValues: new Map([...variablesOf(url)].map(([name, value]) => [name, fill(value)])),
    search: listAt(url, 'query').length > 0 ? searchOf(listed) : filledSearch || fill(search),
    headers,
    contentType: headerValue(headers.flat(), 'content-type'),
    ...bodyOf(fieldAt(request, 'body'), fill),
  };
}

/** Headers, query parameters or form fields, less those that are switched off. Version 2.0 may have them as text. */
export function pairsOf(list: Field, fill: (text?: string) => string): [string, string][] {
  const entries = typeof list === 'string' ? list.split(/\r?\n/) : listAt(list);
  return entries.flatMap((entry): [string, string][] => {
    const [, name = textAt(entry, 'key'), value = textAt(entry, 'value')] =
      (typeof entry === 'string' && /^([^:]+):\s*(.*)$/.exec(entry)) || [];
    return name && fieldAt(entry, 'disabled') !== true ? [[fill(name), fill(value)]] : [];
  });
}

function writtenUrl(url: Field): string {
  const raw = textAt(url) ?? textAt(url, 'raw');
  if (raw) return raw;
  const joined = (field: string, separator: string): string =>
    textAt(url, field) ??
    listAt(url, field)
      .map((part: JsonValue) => textAt(part) ?? textAt(part, 'value') ?? '')
      .join(separator);
  const [protocol, port] = [textAt(url, 'protocol'), textAt(url, 'port')];
  const path = joined('path', '/').replace(/^\//, '');
  return `${protocol ? `${protocol}://` : ''}${joined('host', '.')}${port ? `:${port}` : ''}/${path}`;
}

function splitBase(url: string): [base: string, rest: string] {
  const [, base = '', rest = ''] = /^((?:\w+:\/\/)?[^/?]*)(.*)$/s.exec(url) ?? [];
  return [base, rest];
}

/** Postman keeps these as they are typed, and escapes only what would end one. */
function searchOf(pairs: [string, string][]): string {
  const written = pairs.map((pair) =>
    pair.map((text) => text.replace(/[&#]/g, encodeURIComponent)).join('='),
  );
  return written.length > 0 ? `?${written.join('&')}` : '';
}

function bodyOf(body: Field, fill: (text?: string) => string): { body: string; contentType?: string } {
  if (fieldAt(body, 'disabled') === true) return { body: '' };
  switch (textAt(body, 'mode')) {
    case 'urlencoded':
      return {
        body: new URLSearchParams(pairsOf(fieldAt(body, 'urlencoded'), fill)).toString(),
        contentType: 'application/x-www-form-urlencoded',
      };
    case 'formdata': {
      const parts = pairsOf(fieldAt(body, 'formdata'), fill).map(
        ([name, value]) => `name="${name}"\r\n\r\n${value}\r\n`,
      );
      return { body: ['', ...parts, ''].join('--part'), contentType: 'multipart/form-data; boundary=part' };
    }
    case 'graphql': {
      const query = JSON.stringify(fill(textAt(body, 'graphql', 'query')));
      const variables = fill(textAt(body, 'graphql', 'variables'));
      return { body: `{"query":${query},"variables":${isJson(variables) ? variables : '{}'}}` };
    }
    default:
      return { body: asSent(fill(textAt(body, 'raw'))) };
  }
}

/** Postman takes comments out of JSON. A variable with no value is quoted, so that the rest can be read. */
function asSent(raw: string): string {
  if (!/^\s*[[{]/.test(raw) || isJson(raw)) return raw;
  const mended = asStrictJson(raw).replace(/([:,[]\s*)(\{\{[^{}"]+\}\})(?=\s*[,\]}])/g, '$1"$2"');
  return isJson(mended) ? mended : raw;
}
