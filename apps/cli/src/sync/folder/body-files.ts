// A long body would bury its rule, so it goes in a file of its own kind, which editors and reviews can show.
import {
  type ActionConfigs,
  type JsonValue,
  type RuleDefinition,
  isJsonObject,
  membersOf,
  objectOf,
  stringifyJson,
} from '@understudy/core';
import { decodeText, readJson } from '@understudy/core/importers';
import { extension } from 'mime-types';
import { z } from 'zod';
import { BODIES, MAX_DEPTH } from './layout';

const MAX_INLINE_LENGTH = 1000;

const bodyPath = z.string().regex(new RegExp(`^${BODIES}`));

export const bodyFromSchema = z
  .union([
    z.strictObject({ json: bodyPath }),
    z.strictObject({ text: bodyPath }),
    z.strictObject({ bytes: bodyPath }),
  ])
  .describe('The body is in this file: a JSON value, text, or bytes');

type Response = ActionConfigs['mock'];

/** Stores a file with this extension, and gives its path. */
type Store = (extension: string, bytes: Uint8Array) => string;

/** The rule's config, with `bodyFrom` for each long body. */
export function withBodiesOut(rule: RuleDefinition, store: Store): object {
  if (rule.action !== 'mock') return rule.config;
  const { responses, then, ...shared } = rule.config;
  return {
    ...bodyOut(shared, store),
    responses: responses?.map((response) => bodyOut(response, store)),
    then,
  };
}

function bodyOut(response: Response, store: Store): object {
  const { body, bodyBase64, ...rest } = response;
  const [, type] =
    Object.entries(response.headers ?? {}).find(([name]) => /^content-type$/i.test(name)) ?? [];
  const typed = (fallback: string): string => `.${extension(String(type)) || fallback}`;
  if (bodyBase64 !== undefined && bodyBase64.length > MAX_INLINE_LENGTH) {
    const bytes = Buffer.from(bodyBase64, 'base64');
    // Base64 with line breaks or no padding would come back spelled otherwise.
    return bytes.toString('base64') === bodyBase64
      ? { ...rest, bodyFrom: { bytes: store(typed('bin'), bytes) } }
      : response;
  }
  if (stringifyJson(body).length <= MAX_INLINE_LENGTH || body === undefined) return response;
  if (typeof body !== 'string')
    return { ...rest, bodyFrom: { json: store('.json', Buffer.from(`${indented(body)}\n`)) } };
  // Text is read as any editor may have saved it, so only text that this leaves alone can be a file.
  if (/(?![\t\n])[\p{Cc}\p{Cs}]|^\ufeff/u.test(body)) return response;
  return { ...rest, bodyFrom: { text: store(typed('txt'), Buffer.from(body)) } };
}

function indented(value: JsonValue, margin = ''): string {
  const inner = `${margin}  `;
  const block = (open: string, lines: string[], close: string): string =>
    lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${margin}${close}`;
  if (Array.isArray(value))
    return block(
      '[',
      value.map((element) => indented(element, inner)),
      ']',
    );
  if (!isJsonObject(value)) return stringifyJson(value);
  return block(
    '{',
    membersOf(value).map(([key, member]) => `${JSON.stringify(key)}: ${indented(member, inner)}`),
    '}',
  );
}

export interface BodySource {
  /** `field` is the dotted path that names the file. */
  read(path: string, field: string, parse: (bytes: Uint8Array) => JsonValue): JsonValue;
  refuse(field: string, message: string): never;
}

/** A mock's config as it was written, with the body in place of each `bodyFrom`. */
export function withBodiesIn(config: JsonValue, source: BodySource, at = 'config'): JsonValue {
  if (!isJsonObject(config)) return config;
  const members = new Map(membersOf(config));
  const { responses, bodyFrom } = config;
  if (at === 'config' && Array.isArray(responses)) {
    members.set(
      'responses',
      responses.map((response, turn) => withBodiesIn(response, source, `config.responses.${turn}`)),
    );
  }
  if (members.delete('bodyFrom')) {
    const field = `${at}.bodyFrom`;
    const from =
      bodyFromSchema.safeParse(bodyFrom).data ??
      source.refuse(
        field,
        `Expected one of json, text and bytes, with a file in ${BODIES}, as in {json: ${BODIES}charge.json}`,
      );
    if (members.has('body') || members.has('bodyBase64'))
      source.refuse(field, 'Give only one of body, bodyBase64 and bodyFrom');
    if ('json' in from)
      members.set(
        'body',
        source.read(from.json, field, (bytes) => readJson(decodeText(bytes), MAX_DEPTH)),
      );
    else if ('text' in from) members.set('body', source.read(from.text, field, decodeText));
    else
      members.set(
        'bodyBase64',
        source.read(from.bytes, field, (bytes) => Buffer.from(bytes).toString('base64')),
      );
  }
  return objectOf(members);
}
