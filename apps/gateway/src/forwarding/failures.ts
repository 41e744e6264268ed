import { Refusal } from '@understudy/core';
import { EgressRefused } from '@understudy/platform/egress';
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
  if (/CERT|^UNABLE_TO_|^INVALID_(CA|PURPOSE)$/.test(code)) {
    return `its TLS certificate is not trusted (${code}); see the settings upstreamCa and verifyUpstreamTls`;
  }
  if (code === 'EPROTO' || code.startsWith('ERR_SSL')) return 'the TLS handshake failed';
  return code === '' || code.startsWith('HPE_') ? 'it did not speak valid HTTP' : 'it could not be reached';
}
