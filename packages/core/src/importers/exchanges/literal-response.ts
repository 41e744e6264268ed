import type { z } from 'zod';
import type { mockResponseSchema } from '../../actions/mock-response';
import type { HeaderList } from '../../http/headers';
import { headersSchema, statusTextSchema } from '../../http/schemas';
import { plainTextOf } from '../../http/utf8';
import { encodeBase64 } from '../../http/base64';
import { encodingUnder } from '../../http/charset';

export type ResponseConfig = z.infer<typeof mockResponseSchema>;

/** Told of each thing that is left out or weakened. */
export type Note = (reason: string) => void;

export interface RecordedResponse {
  status: number;
  statusText?: string | undefined;
  headers: HeaderList;
  /** Decompressed. Text is sent as UTF-8, and bytes as they are. */
  body?: string | Uint8Array | undefined;
  /** Set where the bytes are still compressed, after all. */
  coding?: string | undefined;
  /** For a stream, in place of `body`. */
  chunks?: ResponseConfig['chunks'];
}

/** These describe one transfer of a body, and the gateway writes true ones for its own. */
const OF_THE_TRANSFER =
  /^(:.*|connection|keep-alive|proxy-connection|transfer-encoding|trailer|upgrade|content-length|content-encoding|content-md5|(content-|repr-)?digest)$/i;

/** A browser would apply the last two to the gateway's host. */
const OF_THE_SERVER = /^(date|alt-svc|strict-transport-security)$/i;

const CREDENTIAL =
  /^(set-cookie2?|cookie|(proxy-)?authorization|(x-)?(api-key|(auth|access|refresh|session|csrf|xsrf|amz-security)-token))$/i;

const MAX_HEADERS = 100;

/** A response that was seen once, as a mock that sends it again. The caller sets `template: false`. */
export function literalResponse(response: RecordedResponse, note: Note): ResponseConfig {
  const { status, statusText, body = '', coding, chunks } = response;
  const pairs = pairsOf(response.headers).filter(([name]) => !OF_THE_SERVER.test(name));
  const secret = new Set(pairs.map(([name]) => name.toLowerCase()).filter((name) => CREDENTIAL.test(name)));
  if (secret.size > 0) note(`Credentials and cookies were left out: ${[...secret].join(', ')}.`);
  const shown = pairs.filter(([name]) => !secret.has(name.toLowerCase()));
  const { headers } = fittingHeaders(shown, body, note);
  // As text, UTF-8 under the label of another charset would be sent in that one.
  const isMislabelled =
    typeof body !== 'string' &&
    encodingUnder(shown.flat(), [
      `${String.fromCharCode(...body.subarray(0, 200)).replace(/\P{ASCII}/gu, '')}é`,
    ]) !== undefined &&
    body.some((byte) => byte > 127);
  return {
    status,
    ...(statusText && statusTextSchema.safeParse(statusText).success && { statusText }),
    ...(headers && { headers }),
    ...(coding && { headers: { ...headers, 'Content-Encoding': coding } }),
    ...(chunks ? { chunks } : isMislabelled ? { bodyBase64: encodeBase64(body) } : literalBody(body)),
  };
}

/** The headers that still hold for `body`, and that HTTP can carry. */
export function fittingHeaders(
  pairs: [name: string, value: string][],
  body: unknown,
  note: Note,
): Pick<ResponseConfig, 'headers'> {
  const kept = new Map<string, { name: string; values: string[] }>();
  for (const [name, written] of pairs.filter(([name]) => !OF_THE_TRANSFER.test(name))) {
    const lower = name.toLowerCase();
    const value = lower === 'content-type' && typeof body === 'string' ? asUtf8(written, body) : written;
    const header = kept.get(lower) ?? { name, values: [] };
    if (!headersSchema.safeParse({ [name]: value }).success) {
      note(`The header "${name.slice(0, 200)}" was left out: it is too long, or not valid in HTTP.`);
    } else if (header.values.length >= MAX_HEADERS || (!kept.has(lower) && kept.size >= MAX_HEADERS)) {
      note(`The header "${name}" was left out: a mock has at most ${MAX_HEADERS}.`);
    } else {
      kept.set(lower, { name: header.name, values: [...header.values, value] });
    }
  }
  const entries = [...kept.values()].map(({ name, values }): [string, string | string[]] => [
    name,
    values.length === 1 ? values.join('') : values,
  ]);
  return entries.length > 0 ? { headers: Object.fromEntries(entries) } : {};
}

/** Text where the bytes are text, since that can be read and edited. */
export function literalBody(body: string | Uint8Array): Pick<ResponseConfig, 'body' | 'bodyBase64'> {
  if (body.length === 0) return {};
  if (typeof body === 'string') return { body };
  const text = plainTextOf(body);
  return text === undefined ? { bodyBase64: encodeBase64(body) } : { body: text };
}

function asUtf8(contentType: string, body: string): string {
  const relabelled = contentType.replace(/(;\s*charset=)(?!"?utf-?8)[^;]*/i, '$1utf-8');
  return /\P{ASCII}/u.test(body) || /utf-?(16|32)/i.test(contentType) ? relabelled : contentType;
}

/** Browsers write a repeated header as one, with line breaks between its values. */
function pairsOf(headers: HeaderList): [string, string][] {
  return headers.flatMap((name, at) =>
    at % 2 === 0
      ? (headers[at + 1] ?? '').split(/\r?\n/).map((value): [string, string] => [name, value])
      : [],
  );
}
