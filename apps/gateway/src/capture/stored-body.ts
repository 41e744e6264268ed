import { createHash } from 'node:crypto';
import { type HeaderList, headerValue } from '@understudy/core';
import { decodeStart } from '../bodies/content-coding';
import { messageCodingOf, withPlainMessages } from '../bodies/messages';
import type { BodyCopy } from '../traces/body-copy';
import type { Masking } from '../traces/masking';

/** A body as it is stored: decompressed and masked. */
export interface StoredBody {
  bytes: Uint8Array;
  /** Decompressed, where the whole of it is known; otherwise as sent. */
  size: number;
  truncated: boolean;
  masked: boolean;
  /** Its compression is unknown or damaged. */
  undecoded?: boolean;
  /** Set for a body that many entries share, and that is stored apart from them. */
  hash?: string;
}

type Sent = Pick<StoredBody, 'bytes' | 'size' | 'truncated'>;
type Soon<Value> = Value | Promise<Value>;

const EMPTY: StoredBody = { bytes: new Uint8Array(), size: 0, truncated: false, masked: false };

const sharedBodies = new WeakMap<Uint8Array, { masking: Masking; body: Soon<StoredBody> }>();

/** Gives a promise only for a compressed body. */
export function storedBody(
  copy: BodyCopy,
  headers: HeaderList,
  masking: Masking,
  limit: number,
  unfinished: boolean,
): Soon<StoredBody> {
  if (copy.size === 0) return EMPTY;
  const sent = { bytes: copy.bytes() ?? EMPTY.bytes, size: copy.size, truncated: copy.truncated };
  return prepare(sent, headers, masking, limit, unfinished);
}

export function sharedBody(
  bytes: Uint8Array,
  headers: HeaderList,
  masking: Masking,
  limit: number,
): Soon<StoredBody> {
  const known = sharedBodies.get(bytes);
  if (known?.masking === masking) return known.body;
  const remember = (body: StoredBody): StoredBody => {
    const hashed = {
      ...body,
      hash: createHash('sha256').update(body.bytes).digest('base64url').slice(0, 22),
    };
    sharedBodies.set(bytes, { masking, body: hashed });
    return hashed;
  };
  const body = prepare({ bytes, size: bytes.length, truncated: false }, headers, masking, limit);
  return body instanceof Promise ? body.then(remember) : remember(body);
}

function prepare(
  sent: Sent,
  headers: HeaderList,
  masking: Masking,
  limit: number,
  unfinished = false,
): Soon<StoredBody> {
  const mask = ({ bytes: plain, size, truncated }: Sent): StoredBody => {
    const bytes = masking.bytes(plain, truncated || unfinished);
    return { bytes, size, truncated, masked: bytes !== plain };
  };
  const coding = headerValue(headers, 'content-encoding');
  const messageCoding = coding === undefined ? messageCodingOf(headers) : undefined;
  if (messageCoding !== undefined) {
    return withPlainMessages(sent.bytes, messageCoding, limit).then((bytes) =>
      bytes
        ? mask({ ...sent, bytes, size: sent.truncated ? sent.size : bytes.length })
        : { ...mask(sent), undecoded: true },
    );
  }
  if (coding === undefined) return mask(sent);
  return decodeStart(sent.bytes, coding, limit, sent.truncated || unfinished).then((decoded) => {
    // What cannot be decompressed is kept as it came.
    if (!decoded) return { ...mask(sent), undecoded: true };
    const truncated = sent.truncated || decoded.cut;
    return mask({ bytes: decoded.bytes, size: truncated ? sent.size : decoded.bytes.length, truncated });
  });
}
