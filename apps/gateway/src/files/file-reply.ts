import { type ReplyHead, headerValue, withHeaders, withoutHeaders } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import { Draft } from '../replies/draft';
import type { Source } from '../replies/source';
import type { WholeReply } from '../replies/whole-reply';
import { writeWhole } from '../replies/write';
import { byteRangeOf } from './byte-range';

/** They vouch for the bytes of the message, and not for the file. */
const CONTENT_DIGESTS = ['content-md5', 'content-digest'];

/**
 * A file, which honours `Range`. The part is cut only as it is sent, so rules and breakpoints always see a 200 with the
 * whole file, and a body that they put in its place goes whole.
 */
export class FileReply implements Source {
  private constructor(
    private readonly whole: WholeReply,
    private readonly bytes: Uint8Array,
  ) {}

  /** `whole` must hold these very bytes. */
  static draft(exchange: Exchange, whole: WholeReply, bytes: Uint8Array): Draft {
    return new Draft(exchange, whole.headFor(exchange), new FileReply(whole, bytes));
  }

  read(): Promise<Uint8Array> {
    return this.whole.read();
  }

  send(exchange: Exchange, given: ReplyHead): Promise<void> | undefined {
    const { whole, bytes } = this;
    const { method } = exchange.call;
    if ((method !== 'GET' && method !== 'HEAD') || !offersRanges(given)) return whole.send(exchange, given);
    const head = { ...given, headers: withHeaders(given.headers, ['Accept-Ranges', 'bytes']) };
    // Ranges are defined for GET alone.
    if (method === 'HEAD') return whole.send(exchange, head);

    const range = byteRangeOf(exchange.edited.headers, head.headers, bytes.length);
    const sendPart = (
      status: number,
      span: string,
      part: Uint8Array,
      untrue: string[],
    ): Promise<void> | undefined => {
      const framing = [
        'Content-Range',
        `bytes ${span}/${bytes.length}`,
        'Content-Length',
        String(part.length),
      ];
      const headers = withHeaders(withoutHeaders(head.headers, untrue), framing);
      return writeWhole(exchange, { status, statusText: undefined, headers }, part);
    };
    switch (range.kind) {
      case 'whole':
        return whole.send(exchange, head);
      case 'part':
        return sendPart(
          206,
          `${range.first}-${range.last}`,
          bytes.subarray(range.first, range.last + 1),
          CONTENT_DIGESTS,
        );
      case 'unsatisfiable':
        // A cache must not keep the refusal for as long as it may keep the file.
        return sendPart(416, '*', new Uint8Array(), [
          ...CONTENT_DIGESTS,
          'content-type',
          'content-encoding',
          'cache-control',
          'expires',
        ]);
    }
  }
}

/** The answer to HEAD has no length when a GET would get an edited body. */
function offersRanges({ status, headers }: ReplyHead): boolean {
  const isOffered = (headerValue(headers, 'accept-ranges') ?? 'bytes').toLowerCase() === 'bytes';
  return status === 200 && isOffered && headerValue(headers, 'content-length') !== undefined;
}
