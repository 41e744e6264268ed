import type { Pool } from '../database';
import type { SecretBox } from '../secrets';
import { type Credential, createAuthority } from './issue';

export { type Credential, type Issuer, issuerFor } from './issue';

/** An organization's certificate authority. Whoever needs it first makes it. */
export async function authorityOf(
  orgId: string,
  pool: Pick<Pool, 'query'>,
  secrets: SecretBox,
): Promise<Credential> {
  const read = 'SELECT certificate, "sealedKey" FROM authority WHERE "orgId" = $1';
  const [stored] = (await pool.query<{ certificate: string; sealedKey: string }>(read, [orgId])).rows;
  if (stored) return { cert: stored.certificate, key: secrets.open(stored.sealedKey) };

  const { cert, key } = await createAuthority(orgId);
  await pool.query(
    'INSERT INTO authority ("orgId", certificate, "sealedKey") VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
    [orgId, cert, secrets.seal(key)],
  );
  return authorityOf(orgId, pool, secrets);
}
