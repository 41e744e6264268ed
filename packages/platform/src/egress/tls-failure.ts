import { codeOf, messageOf } from '../config';

/** `refused` is the one alert that TLS 1.2 has for a missing client certificate and for no cipher in common. */
export type TlsFailure = 'untrusted' | 'client-certificate' | 'refused' | 'handshake';

/** Undefined for an error that is not about TLS. */
export function tlsFailureOf(error: unknown): TlsFailure | undefined {
  const code = String(codeOf(error));
  if (code !== 'EPROTO' && !code.startsWith('ERR_SSL')) {
    return /CERT|^UNABLE_TO_|^INVALID_(CA|PURPOSE)$/.test(code) ? 'untrusted' : undefined;
  }
  // An alert is the server's complaint about us. When it ends a write, Node names it in the message alone.
  const alert = /alert ([a-z ]+)/.exec(messageOf(error))?.[1] ?? '';
  if (alert.includes('certificate') || alert.startsWith('unknown ca')) return 'client-certificate';
  return alert.startsWith('handshake failure') ? 'refused' : 'handshake';
}
