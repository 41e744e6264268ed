import { PassThrough } from 'node:stream';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { headerTokens } from '@understudy/core';
import { tooLarge } from './read-whole';
import { decodeZstd } from './zstd';

interface Coding {
  /** `lenient` takes a stream that was cut short for whole. */
  decode(bytes: Uint8Array, lenient: boolean): AsyncIterable<Uint8Array>;
  /** Absent for a coding that can only be read here. */
  encode?(bytes: Uint8Array): Promise<Uint8Array>;
}

const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH, BROTLI_PARAM_QUALITY } = zlib.constants;
const brotliCompress = promisify(zlib.brotliCompress);

const gzip: Coding = {
  decode: (bytes, lenient) => zlib.createGunzip(lenient ? { finishFlush: Z_SYNC_FLUSH } : {}).end(bytes),
  encode: promisify(zlib.gzip),
};

const CODINGS = new Map<string, Coding>([
  [
    'identity',
    { decode: (bytes) => new PassThrough().end(bytes), encode: (bytes) => Promise.resolve(bytes) },
  ],
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['zstd', { decode: decodeZstd }],
  [
    'deflate',
    {
      decode(bytes, lenient) {
        // Some servers leave out the zlib wrapper, whose first byte ends in 8.
        const create = ((bytes[0] ?? 0) & 0x0f) === 8 ? zlib.createInflate : zlib.createInflateRaw;
        return create(lenient ? { finishFlush: Z_SYNC_FLUSH } : {}).end(bytes);
      },
      encode: promisify(zlib.deflate),
    },
  ],
  [
    'br',
    {
      decode: (bytes, lenient) =>
        zlib.createBrotliDecompress(lenient ? { finishFlush: BROTLI_OPERATION_FLUSH } : {}).end(bytes),
      // The default quality takes seconds for each megabyte.
      encode: (bytes) => brotliCompress(bytes, { params: { [BROTLI_PARAM_QUALITY]: 4 } }),
    },
  ],
]);

const MAX_LAYERS = 3;

export class Undecodable extends Error {}

function codingsOf(contentEncoding: string | undefined): Coding[] | undefined {
  const codings = headerTokens(contentEncoding).map((name) => CODINGS.get(name));
  return codings.length <= MAX_LAYERS && codings.every((coding) => coding !== undefined)
    ? codings
    : undefined;
}

export function canEncode(contentEncoding: string): boolean {
  return codingsOf(contentEncoding)?.every((coding) => 'encode' in coding) ?? false;
}

export async function encode(plain: Uint8Array, contentEncoding: string): Promise<Uint8Array> {
  let bytes = plain;
  for (const coding of codingsOf(contentEncoding) ?? []) bytes = (await coding.encode?.(bytes)) ?? bytes;
  return bytes;
}

export async function decode(
  sent: Uint8Array,
  contentEncoding: string | undefined,
  limit: number,
): Promise<Uint8Array> {
  const { bytes, cut } = await decodeUpTo(sent, contentEncoding, limit, false);
  if (cut) throw tooLarge(limit);
  return bytes;
}

/** As much as can be had from a body that may have been cut short; undefined if it cannot be decoded at all. */
export function decodeStart(
  sent: Uint8Array,
  contentEncoding: string,
  limit: number,
  isCutShort: boolean,
): Promise<Decoded | undefined> {
  return decodeUpTo(sent, contentEncoding, limit, isCutShort).catch(() => undefined);
}

interface Decoded {
  bytes: Uint8Array;
  /** There was more than the limit. */
  cut: boolean;
}

async function decodeUpTo(
  sent: Uint8Array,
  contentEncoding: string | undefined,
  limit: number,
  lenient: boolean,
): Promise<Decoded> {
  let decoded: Decoded = { bytes: sent, cut: false };
  if (sent.length === 0) return decoded;
  const codings = codingsOf(contentEncoding);
  if (!codings) throw new Undecodable(`Unknown content encoding "${contentEncoding ?? ''}"`);
  for (const coding of codings.reverse()) {
    const pieces: Uint8Array[] = [];
    let length = 0;
    try {
      for await (const piece of coding.decode(decoded.bytes, lenient || decoded.cut)) {
        pieces.push(piece);
        if ((length += piece.length) > limit) break;
      }
    } catch (cause) {
      throw new Undecodable('Damaged compression', { cause });
    }
    decoded = { bytes: Buffer.concat(pieces, Math.min(length, limit)), cut: decoded.cut || length > limit };
  }
  return decoded;
}

/** An `Accept-Encoding` that offers only what can be decoded here, and encoded again. */
export function decodableOnly(acceptEncoding: string): string {
  const offers = headerTokens(acceptEncoding).filter((offer) => canEncode(offer.replace(/\s*;.*/, '')));
  return offers.join(', ') || 'identity';
}
