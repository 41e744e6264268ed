import type { IncomingMessage } from 'node:http';
import { type HeaderList, parseTarget } from '@understudy/core';
import {
  EgressError,
  EgressRefused,
  type ConnectionPool,
  type OutboundConnections,
  type TlsFailure,
  type TlsOptions,
  logsConnectionIn,
  tlsFailureOf,
} from '@understudy/platform/egress';
import { AttemptFailed } from './attempt-failed';

export const ATTEMPT_MS = 15_000;
/** Less than servers wait before they close an idle connection, which would cost an attempt. */
const MAX_IDLE_MS = 900;
/** Less than an attempt has, so that a silent proxy is not taken for a silent receiver. */
const PROXY_TIMEOUT_MS = ATTEMPT_MS - 1000;
const MAX_RESPONSE_BYTES = 64 * 1024;

const REASONS: [code: RegExp, reason: string][] = [
  [/^ECONNREFUSED$/, 'The receiver refused the connection'],
  [/^(ECONNRESET|EPIPE)$/, 'The receiver closed the connection'],
  [/^(ENOTFOUND|EAI_AGAIN)$/, "The receiver's name was not found"],
  [/^HPE_/, 'The receiver did not speak valid HTTP'],
];

const TLS_REASONS: Record<TlsFailure, string> = {
  untrusted: "The receiver's TLS certificate is not trusted; see the setting upstreamCa",
  'client-certificate':
    'The receiver wants a client certificate, and got none that it accepts; see the setting clientCertificate',
  refused:
    'The TLS handshake failed, as the receiver wants a client certificate (see the setting clientCertificate) or a cipher that Understudy lacks',
  handshake: 'The TLS handshake failed',
};

export interface Outgoing {
  url: URL;
  method: string;
  headers: HeaderList;
  body: Buffer;
}

/** Carries requests to receivers, through the outbound guard. */
export class WebhookSender {
  constructor(private readonly connections: OutboundConnections) {}

  /** Gives the status, or rejects with an AttemptFailed. `onSent` is called once the whole request has left. */
  send(outgoing: Outgoing, collection: { id: string; tls: TlsOptions }, onSent: () => void): Promise<number> {
    const options = {
      maxIdleMs: MAX_IDLE_MS,
      ...collection.tls,
      proxyTimeoutMs: PROXY_TIMEOUT_MS,
    };
    if (!logsConnectionIn(outgoing.headers)) {
      return this.sendOn(this.connections.sharedPool(collection.id, options), outgoing, onSent);
    }
    const pool = this.connections.privatePool(options);
    return this.sendOn(pool, outgoing, onSent).finally(() => pool.destroy());
  }

  private sendOn(
    pool: ConnectionPool,
    { url, method, headers, body }: Outgoing,
    onSent: () => void,
  ): Promise<number> {
    const path = url.pathname + url.search;
    return new Promise((resolve, reject) => {
      const request = pool.request(parseTarget(url.href), { method, path, headers, verifyTls: true });
      const deadline = setTimeout(() => {
        // A request that is still looking up its host reports nothing when it is destroyed.
        reject(new AttemptFailed(`The receiver gave no answer in ${ATTEMPT_MS / 1000} s.`));
        request.destroy();
      }, ATTEMPT_MS);
      let status: number | undefined;
      request.on('response', (response) => {
        status = response.statusCode;
        discardBody(response);
      });
      // Only now is the connection free, so that a cap on attempts is one on connections too.
      const end = (error?: Error): void => {
        clearTimeout(deadline);
        if (status === undefined) reject(explain(error));
        else resolve(status);
      };
      request.on('error', end).on('close', end).end(body, onSent);
    });
  }
}

/** The status has said it all. A short body that comes promptly is read, to keep the connection. */
function discardBody(response: IncomingMessage): void {
  const patience = setTimeout(() => response.destroy(), MAX_IDLE_MS);
  let bytes = 0;
  response.on('data', ({ length }: Buffer) => {
    if ((bytes += length) > MAX_RESPONSE_BYTES) response.destroy();
  });
  response.on('error', () => undefined).on('close', () => clearTimeout(patience));
}

/** Node's own messages name the host, which may come from a secret. */
function explain(error: Error | undefined): AttemptFailed {
  if (error instanceof EgressError)
    return new AttemptFailed(`Not sent, as ${error.message}.`, { final: error instanceof EgressRefused });
  const code = error && 'code' in error ? String(error.code) : 'no response';
  const tlsFailure = tlsFailureOf(error);
  const reason = tlsFailure ? TLS_REASONS[tlsFailure] : REASONS.find(([pattern]) => pattern.test(code))?.[1];
  return new AttemptFailed(`${reason ?? 'The receiver could not be reached'} (${code}).`);
}
