import { PrismaPg } from '@prisma/adapter-pg';
import type { Pool } from '@understudy/platform/database';
import { Prisma, PrismaClient } from '../generated/prisma/client';

export type Transaction = Prisma.TransactionClient;

export class Database extends PrismaClient {
  /** Prisma names the schema in each query, and would take `public` for it. */
  constructor(pool: Pool, schema: string | undefined) {
    // Writes to one collection take turns, and a bulk of many thousand rules may be ahead in the line.
    super({
      adapter: new PrismaPg(pool, { schema }),
      transactionOptions: { maxWait: 15_000, timeout: 120_000 },
    });
  }
}

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';
}

/** No connection came free in time, or the transaction outlasted its own. */
export function isTransactionTimeout(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2028';
}
