import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { headerTokens } from '@understudy/core';
import { tooLarge } from './read-whole';

interface Coding {
  decode(bytes: Uint8Array, options: { maxOutputLength: number }): Promise<Uint8Array>;
  encode(bytes: Uint8Array): Promise<Uint8Array>;
}

const gzip: Coding = { decode: promisify(zlib.gunzip), encode: promisify(zlib.gzip) };
const [inflate, inflateRaw] = [promisify(zlib.inflate), promisify(zlib.inflateRaw)];
const brotliCompress = promisify(zlib.brotliCompress);

const CODINGS = new Map<string, Coding>([
  ['identity', { decode: (bytes) => Promise.resolve(bytes), encode: (bytes) => Promise.resolve(bytes) }],
  ['gzip', gzip],
  ['x-gzip', gzip],
  [
    'deflate',
    {
      // Some servers leave out the zlib wrapper, whose first byte ends in 8.
      decode: (bytes, options) => (((bytes[0] ?? 0) & 0x0f) === 8 ? inflate : inflateRaw)(bytes, options),
      encode: promisify(zlib.deflate),
    },
  ],
  [
    'br',
    {
      decode: promisify(zlib.brotliDecompress),
      // The default quality takes seconds for each megabyte.
      encode: (bytes) => brotliCompress(bytes, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } }),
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
  return codingsOf(contentEncoding) !== undefined;
}

export async function encode(plain: Uint8Array, contentEncoding: string): Promise<Uint8Array> {
  let bytes = plain;
  for (const coding of codingsOf(contentEncoding) ?? []) bytes = await coding.encode(bytes);
  return bytes;
}

export async function decode(
  sent: Uint8Array,
  contentEncoding: string | undefined,
  limit: number,
): Promise<Uint8Array> {
  if (sent.length === 0) return sent;
  const codings = codingsOf(contentEncoding);
  if (!codings) throw new Undecodable(`Unknown content encoding "${contentEncoding ?? ''}"`);
  let bytes = sent;
  try {
    for (const coding of codings.reverse()) bytes = await coding.decode(bytes, { maxOutputLength: limit });
  } catch (error) {
    throw error instanceof RangeError
      ? tooLarge(limit)
      : new Undecodable('Damaged compression', { cause: error });
  }
  return bytes;
}

/** An `Accept-Encoding` that offers only what can be decoded here. */
export function decodableOnly(acceptEncoding: string): string {
  const offers = headerTokens(acceptEncoding).filter((offer) => CODINGS.has(offer.replace(/\s*;.*/, '')));
  return offers.join(', ') || 'identity';
}
