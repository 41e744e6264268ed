import { randomUUID } from 'node:crypto';

type Prefix =
  'usr' | 'org' | 'env' | 'col' | 'rule' | 'key' | 'inv' | 'tok' | 'allow' | 'promo' | 'ses' | 'bp';

/** The underscore tells an id from a slug or a subdomain. The time comes first, so ids sort by age. */
export function newId(prefix: Prefix): string {
  // Node draws the randomness of UUIDs in bulk, which makes this ten times as quick as `randomBytes`.
  const uuid = randomUUID();
  return `${prefix}_${Date.now().toString(36).padStart(9, '0')}${uuid.slice(0, 8)}${uuid.slice(-8)}`;
}
