import { Refusal } from '@understudy/core';
import { EgressRefused, tlsFailureOf } from '@understudy/platform/egress';
import { Undecodable } from '../bodies/content-coding';

export class UpstreamTimeout extends Error {
  constructor(timeoutMs: number) {
    super(`it was silent for ${timeoutMs} ms (upstreamTimeoutMs)`);
  }
}

function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function isConnectionLost(error: unknown): boolean {
  return ['ECONNRESET', 'EPIPE'].includes(codeOf(error));
}

/** Tells the caller what kind of failure it was, and nothing of where the target is. */
export function proxyError(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return new Refusal('PROXY_ERROR', `The target gave no answer: ${reasonFor(error)}.`, { cause: error });
}

function reasonFor(error: unknown): string {
  if (error instanceof EgressRefused || error instanceof UpstreamTimeout) return error.message;
  if (error instanceof Undecodable) return 'its body could not be decompressed';
  if (isConnectionLost(error)) return 'it closed the connection';
  const code = codeOf(error);
  if (code === 'ECONNREFUSED') return 'it refused the connection';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'its name was not found';
  switch (tlsFailureOf(error)) {
    case 'untrusted':
      return `its TLS certificate is not trusted (${code}); see the settings upstreamCa and verifyUpstreamTls`;
    case 'client-certificate':
      return 'it wants a client certificate, which Understudy does not send';
    case 'refused':
      return 'the TLS handshake failed, as it wants a client certificate or a cipher that Understudy lacks';
    case 'handshake':
      return 'the TLS handshake failed';
    case undefined:
      return code === '' || code.startsWith('HPE_')
        ? 'it did not speak valid HTTP'
        : 'it could not be reached';
  }
}
