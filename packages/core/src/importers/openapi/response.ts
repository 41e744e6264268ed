import qs from 'qs';
import { essenceOf, syntaxOf } from '../../http/media-type';
import { isJson } from '../../json/parse';
import { stringifyJson } from '../../json/stringify';
import { type JsonValue, isJsonObject } from '../../json/value';
import { type Field, fieldAt, listAt, membersAt, textAt } from '../document/fields';
import { type Note, type ResponseConfig, fittingHeaders } from '../exchanges/literal-response';
import { resolve } from './references';
import type { Samples } from './samples';

export interface Source {
  document: JsonValue;
  samples: Samples;
  note: Note;
}

/** An operation's first success response, as a mock's. */
export function responseOf(operation: Field, source: Source): ResponseConfig {
  const { document, note } = source;
  const { status, described } = choose(operation, note);
  const response = resolve(document, described, note);
  const content = status === 204 || status === 304 ? undefined : contentOf(operation, response, source);

  const headers = membersAt(response, 'headers').flatMap(([name, header]): [string, string][] => {
    if (/^content-type$/i.test(name)) return [];
    const resolved = resolve(document, header, note);
    // In Swagger 2 a header is its own schema.
    const media = fieldAt(resolved, 'type') === undefined ? resolved : { schema: resolved ?? null };
    const value = valueOf(membersAt(resolved, 'content')[0]?.[1] ?? media, 'json', source);
    if (value === undefined) note(`The header "${name}" was left out: it has no example and no schema.`);
    return value === undefined ? [] : [[name, [value].flat().map(plainText).join(', ')]];
  });
  if (content) headers.unshift(['Content-Type', content.type]);
  return {
    status,
    ...fittingHeaders(headers, content?.body, note),
    ...(content?.body !== undefined && { body: content.body }),
    template: false,
  };
}

function choose(operation: Field, note: Note): { status: number; described: Field } {
  const responses = membersAt(operation, 'responses').filter(([code]) =>
    /^([2-5](\d\d|xx)|default)$/i.test(code),
  );
  const find = (codes: RegExp): [string, JsonValue] | undefined =>
    responses.find(([code]) => codes.test(code));
  const [code, described] = find(/^2/) ?? find(/^3/) ?? find(/^default$/i) ?? responses[0] ?? ['default'];
  const status = /^\d/.test(code) ? Number(code.replace(/x/gi, '0')) : 200;
  if (responses.length === 0) note('It describes no response, so its mock answers an empty 200.');
  else if (status >= 400 || (responses.length > 1 && !/^\d/.test(code))) {
    note(`It describes no success, so its mock answers ${status} with the "${code}" response.`);
  }
  return { status, described };
}

function contentOf(
  operation: Field,
  response: Field,
  source: Source,
): { type: string; body: Field } | undefined {
  const offered = [
    ...membersAt(response, 'content'),
    ...swaggerContent(operation, response, source.document),
  ];
  const hasExample = ([, media]: [string, JsonValue]): boolean =>
    fieldAt(media, 'example') !== undefined || fieldAt(media, 'examples') !== undefined;
  const json = offered.filter(([type]) => syntaxOf(type) === 'json');
  const chosen = json.find(hasExample) ?? json[0] ?? offered.find(hasExample) ?? offered[0];
  if (!chosen) return undefined;

  const [written, media] = chosen;
  const type = concreteType(written);
  const isXml = /[/+]xml$/.test(essenceOf(type));
  const value = valueOf(media, isXml ? 'xml' : 'json', source);
  if (value === undefined) return { type, body: undefined };
  if (syntaxOf(type) === 'json') {
    // Authors often give an example of JSON as text. Any other string needs its quotes.
    const isQuoted = typeof value === 'string' && !(/^\s*[[{]/.test(value) && isJson(value));
    return { type, body: isQuoted ? JSON.stringify(value) : value };
  }
  if (typeof value === 'string') return { type, body: value };
  if (isXml) {
    const xml = source.samples.of({ example: value, ...xmlNameOf(media, source) }, 'xml', source.note);
    return { type, body: xml };
  }
  const text = stringifyJson(value);
  return { type, body: syntaxOf(type) === 'form' ? qs.stringify(JSON.parse(text)) : text };
}

/** Swagger 2 has one schema for all that an operation produces. */
function swaggerContent(operation: Field, response: Field, document: JsonValue): [string, JsonValue][] {
  const examples = membersAt(response, 'examples').filter(([type]) => type.includes('/'));
  if (examples.length > 0) return examples.map(([type, example]) => [type, { example }]);
  const schema = fieldAt(response, 'schema');
  if (schema === undefined) return [];
  const produces = [listAt(operation, 'produces'), listAt(document, 'produces')].find(
    (types) => types.length > 0,
  );
  return (produces ?? ['application/json']).map((type) => [plainText(type), { schema }]);
}

function valueOf(media: Field, format: 'json' | 'xml', { document, samples, note }: Source): Field {
  const example = fieldAt(media, 'example');
  if (example !== undefined) return example;
  for (const [name, written] of membersAt(media, 'examples')) {
    const resolved = resolve(document, written, note);
    const given = ['value', 'dataValue', 'serializedValue'].map((field) => fieldAt(resolved, field));
    const value = given.find((each) => each !== undefined);
    if (value !== undefined) return value;
    if (textAt(resolved, 'externalValue'))
      note(`The example "${name}" is outside the file, and was not fetched.`);
  }
  const schema = fieldAt(media, 'schema');
  return schema === undefined ? undefined : samples.of(schema, format, note);
}

function xmlNameOf(media: Field, { document, note }: Source): { xml?: JsonValue } {
  const schema = fieldAt(media, 'schema');
  const xml = fieldAt(resolve(document, schema, note), 'xml');
  const name = textAt(schema, '$ref')?.split('/').at(-1);
  return { xml: { ...(name !== undefined && { name }), ...(isJsonObject(xml) && xml) } };
}

function concreteType(type: string): string {
  if (!type.includes('*')) return type;
  if (type.startsWith('text/')) return 'text/plain';
  return /^(\*|application)\//.test(type) ? 'application/json' : 'application/octet-stream';
}

function plainText(value: JsonValue): string {
  return typeof value === 'string' ? value : stringifyJson(value);
}
