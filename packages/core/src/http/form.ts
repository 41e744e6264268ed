import qs from 'qs';
import { Refusal } from '../errors';
import { type JsonValue, jsonValueSchema } from '../json/value';
import { essenceOf } from './media-type';

const MAX_FIELDS = 5000;
const MAX_DEPTH = 20;

/** Reads `metadata[order]=6` as nested data, as Stripe's, Rails's and PHP's forms mean it. */
export function parseForm(text: string): JsonValue {
  requireFew(text.split('&', MAX_FIELDS + 1));
  return jsonValueSchema.parse(
    qs.parse(text, {
      plainObjects: true,
      depth: MAX_DEPTH,
      parameterLimit: MAX_FIELDS,
      arrayLimit: MAX_FIELDS,
    }),
  );
}

/** The fields of `multipart/form-data` (RFC 7578), where a file stands as its name. Undefined for other types. */
export function parseMultipartForm(text: string, contentType: string): JsonValue | undefined {
  const [, quoted, bare] = /;\s*boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(contentType) ?? [];
  const boundary = quoted ?? bare;
  if (essenceOf(contentType) !== 'multipart/form-data' || boundary === undefined) return undefined;
  // What precedes the first boundary and follows the last is no part.
  const parts = `\r\n${text}`.split(`\r\n--${boundary}`, MAX_FIELDS + 3).slice(1, -1);
  requireFew(parts);
  return parseForm(new URLSearchParams(parts.flatMap(fieldOf)).toString());
}

function fieldOf(part: string): [name: string, value: string][] {
  const headEnd = part.indexOf('\r\n\r\n');
  const disposition = /^content-disposition:.*/im.exec(part.slice(0, Math.max(0, headEnd)))?.[0] ?? '';
  const name = parameterOf(disposition, 'name');
  return name === undefined ? [] : [[name, parameterOf(disposition, 'filename') ?? part.slice(headEnd + 4)]];
}

function parameterOf(disposition: string, wanted: string): string | undefined {
  for (const [, name = '', quoted, bare] of disposition.matchAll(/; *(\w+)=(?:"([^"]*)"|([^;\s]*))/g)) {
    if (name.toLowerCase() === wanted) return quoted ?? bare;
  }
  return undefined;
}

function requireFew(fields: string[]): void {
  if (fields.length > MAX_FIELDS) {
    throw new Refusal('BODY_TOO_LARGE', `A form that a rule reads may have at most ${MAX_FIELDS} fields.`);
  }
}
