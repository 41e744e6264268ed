import { randomBytes } from 'node:crypto';

const MAX_STEM_LENGTH = 40;

/** A name as lower-case words with single hyphens, fit for a slug or a subdomain. */
export function labelFrom(name: string, fallback: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const stem = plain.replace(/[^a-z0-9]+/g, '-').slice(0, MAX_STEM_LENGTH);
  return stem.replace(/^-|-$/g, '') || fallback;
}

export function withRandomEnd(label: string, bytes: number): string {
  return `${label}-${randomBytes(bytes).toString('hex')}`;
}
