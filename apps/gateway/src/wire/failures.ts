import { Refusal } from '@understudy/core';
import { codeOf, messageOf } from '@understudy/platform/config';
import { EgressError, tlsFailureOf } from '@understudy/platform/egress';
import { Undecodable } from '../bodies/content-coding';

export class UpstreamTimeout extends Error {
  constructor(timeoutMs: number) {
    super(`it was silent for ${timeoutMs} ms (upstreamTimeoutMs)`);
  }
}

export class StreamReset extends Error {
  constructor(code: number | undefined) {
    super(`it reset the stream with code ${code ?? 0}`);
  }
}

/** A failure that another attempt may not have. */
export class TryAgain extends Error {
  constructor(
    /**
     * `stale`: a kept connection turned out to be closed, and the request may or may not have been acted on.
     * It surely was not if the server `refused` it, or speaks only the other version.
     */
    readonly reason: 'stale' | 'refused' | 'only-http1' | 'only-http2',
    cause: unknown,
  ) {
    super(messageOf(cause), { cause });
  }
}

export function connectionLost(): Error {
  return Object.assign(new Error('The connection closed'), { code: 'ECONNRESET' });
}

export function isConnectionLost(error: unknown): boolean {
  return codeOf(error) === 'ECONNRESET' || codeOf(error) === 'EPIPE';
}

/** Tells the caller what kind of failure it was, and nothing of where the target is. */
export function proxyError(error: unknown, hadBegun = false): Refusal {
  if (error instanceof Refusal) return error;
  const what = hadBegun ? 'did not finish its answer' : 'gave no answer';
  return new Refusal('PROXY_ERROR', `The target ${what}: ${reasonFor(error)}.`, { cause: error });
}

function reasonFor(error: unknown): string {
  if (error instanceof EgressError || error instanceof UpstreamTimeout || error instanceof StreamReset)
    return error.message;
  if (error instanceof TryAgain) {
    if (error.reason === 'only-http1') return 'it does not speak HTTP/2';
    if (error.reason !== 'only-http2') return reasonFor(error.cause);
    return 'it speaks only HTTP/2; see the setting upstreamProtocol';
  }
  if (error instanceof Undecodable) return 'its body could not be decompressed';
  if (isConnectionLost(error)) return 'it closed the connection';
  const given = codeOf(error);
  const code = typeof given === 'string' ? given : '';
  if (code.startsWith('ERR_HTTP2_')) return 'it ended the HTTP/2 stream or connection with an error';
  if (code === 'ECONNREFUSED') return 'it refused the connection';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'its name was not found';
  switch (tlsFailureOf(error)) {
    case 'untrusted':
      return `its TLS certificate is not trusted (${code}); see the settings upstreamCa and verifyUpstreamTls`;
    case 'client-certificate':
      return 'it wants a client certificate, and got none that it accepts; see the setting clientCertificate';
    case 'refused':
      return 'the TLS handshake failed, as it wants a client certificate (see the setting clientCertificate) or a cipher that Understudy lacks';
    case 'handshake':
      return 'the TLS handshake failed';
    case undefined:
      return code === '' || code.startsWith('HPE_')
        ? 'it did not speak valid HTTP'
        : 'it could not be reached';
  }
}
