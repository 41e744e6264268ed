import { once } from 'node:events';
import http from 'node:http';

import { type Readable, type Transform, pipeline } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { headerTokens, syntaxOf } from '@understudy/core';
import type { Probe, RealResponse } from '@understudy/core/api';
import { EgressError, type ConnectionPool } from '@understudy/platform/egress';

export interface Line {
  pool: ConnectionPool;
  verifyTls: boolean;
  timeoutMs: number;
  maxBodyBytes: number;
}

/** Its message is for the caller, and names no address. */
export class ProbeFailed extends Error {
  override readonly name = 'ProbeFailed';
}

export interface Received extends RealResponse {
  /** An event stream may never end, so its body is not read. */
  isEventStream: boolean;
}

/** Sends one request, and follows no redirect. */
export async function sendProbe(probe: Probe, body: Uint8Array, line: Line): Promise<Received> {
  const { target, method } = probe;
  const length =
    body.length > 0 || !['GET', 'HEAD'].includes(method) ? ['Content-Length', String(body.length)] : [];
  const signal = AbortSignal.timeout(line.timeoutMs);
  let request: http.ClientRequest | undefined;
  try {
    request = line.pool.request(target, {
      method,
      path: probe.pathAndQuery,
      headers: ['Host', target.authority, ...probe.headers, 'Accept-Encoding', 'gzip', ...length],
      verifyTls: line.verifyTls,
      signal,
    });
    // A failure after the head has come is one of the body too, and is reported there.
    request.on('error', () => undefined).end(body);
    // While a name is being looked up, the request has no socket for the signal to end.
    const event: unknown[] = await once(request, 'response', { signal });
    const [response] = event;
    if (!(response instanceof http.IncomingMessage)) throw new Error('A response event gave no response');
    const contentType = response.headers['content-type'];
    const isEventStream = syntaxOf(contentType ?? '') === 'events';
    const isUnread = isEventStream || method === 'HEAD';
    const bytes = isUnread ? Buffer.alloc(0) : await readBody(response, line.maxBodyBytes);
    if (isUnread) request.destroy();
    return { status: response.statusCode ?? 0, contentType, body: bytes, isEventStream };
  } catch (error) {
    request?.destroy();
    if (error instanceof ProbeFailed) throw error;
    if (signal.aborted) throw new ProbeFailed(`The real API gave no whole answer in ${line.timeoutMs} ms.`);
    const code = error instanceof Error && 'code' in error ? String(error.code) : 'unknown error';
    throw new ProbeFailed(`The request failed: ${error instanceof EgressError ? error.message : code}.`, {
      cause: error,
    });
  }
}

async function readBody(response: http.IncomingMessage, maxBytes: number): Promise<Buffer> {
  const hasBody = response.statusCode !== 204 && response.headers['content-length'] !== '0';
  const decoded = headerTokens(hasBody ? response.headers['content-encoding'] : undefined)
    .filter((coding) => coding !== 'identity')
    .reduceRight<Readable>(
      (source, coding) => pipeline(source, decoderFor(coding), () => undefined),
      response,
    );
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of decoded) {
    if (!Buffer.isBuffer(piece)) continue;
    size += piece.length;
    if (size > maxBytes) {
      throw new ProbeFailed(
        `The real API's body is over ${maxBytes} bytes (UNDERSTUDY_MAX_MOCK_BODY_BYTES).`,
      );
    }
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

function decoderFor(coding: string): Transform {
  if (coding === 'br') return createBrotliDecompress();
  if (/^((x-)?gzip|deflate)$/.test(coding)) return createUnzip();
  throw new ProbeFailed(
    `The real API's body is compressed with ${coding.slice(0, 50)}, which Understudy cannot read.`,
  );
}
