import { createHash, randomBytes } from 'node:crypto';

/** They tell the kinds apart, and let a scanner find a token that has leaked. */
const PREFIXES = { login: 'usl_', api: 'ust_', invitation: 'usi_', reset: 'usp_', verification: 'usv_' };

type Kind = keyof typeof PREFIXES;

/** The token is for its holder, and the hash for the database. */
export function newSecretToken(kind: Kind): { token: string; tokenHash: string } {
  const token = PREFIXES[kind] + randomBytes(32).toString('base64url');
  return { token, tokenHash: hashOf(token) };
}

export function isSecretToken(kind: Kind, token: string): boolean {
  return token.startsWith(PREFIXES[kind]);
}

/** A token is 256 random bits, so a fast hash gives nothing away. */
export function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
