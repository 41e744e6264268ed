import type { Transaction } from '../../database/database';
import type { Position } from './listener';

/** The numbers that rise when something has happened in a collection. */
export interface Marks extends Position {
  collectionId: string;
  revision: number;
  /** The organization's latest audit entry, which may be one that ends somebody's access. */
  audited: number;
}

/** Leaves out collections that are gone. */
export function readMarks(db: Transaction, collectionIds: string[]): Promise<Marks[]> {
  return db.$queryRaw<Marks[]>`
    SELECT c.id AS "collectionId", c.revision,
      coalesce(log."lastSeq", 0)::float8 AS seq, coalesce(log."lastUpdate", 0)::float8 AS update,
      (SELECT coalesce(max(id), 0) FROM audit_entry WHERE "orgId" = c."orgId")::float8 AS audited
    FROM collection c LEFT JOIN traffic_log log ON log."collectionId" = c.id
    WHERE c.id = ANY(${collectionIds}::text[])`;
}
