import { randomBytes } from 'node:crypto';

type Prefix =
  'usr' | 'org' | 'env' | 'col' | 'rule' | 'key' | 'inv' | 'tok' | 'allow' | 'promo' | 'ses' | 'bp';

/** The underscore tells an id from a slug or a subdomain. The time comes first, so ids sort by age. */
export function newId(prefix: Prefix): string {
  return `${prefix}_${Date.now().toString(36).padStart(9, '0')}${randomBytes(8).toString('hex')}`;
}
