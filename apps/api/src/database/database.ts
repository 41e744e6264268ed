import { PrismaPg } from '@prisma/adapter-pg';
import { type Pool, queryPrepared } from '@understudy/platform/database';
import { Prisma, PrismaClient } from '../generated/prisma/client';

export type Transaction = Prisma.TransactionClient;

/** Runs SQL whose text is a constant, on its own or within a transaction. */
export interface Statements {
  rows<Row extends object>(text: string, values: unknown[]): Promise<Row[]>;
}

export class Database extends PrismaClient implements Statements {
  /** Prepared, and without Prisma, which takes longer than Postgres does. For what each request or each test runs. */
  readonly rows: Statements['rows'];
  /** Prisma names the schema in each query, and would take `public` for it. */
  constructor(pool: Pool, byKeyPool: Pool, schema: string | undefined) {
    // Writes to one collection take turns, and a bulk of many thousand rules may be ahead in the line.
    super({
      adapter: new PrismaPg(pool, { schema }),
      transactionOptions: { maxWait: 15_000, timeout: 120_000 },
      // Any other format has each call note where it was made.
      errorFormat: 'minimal',
    });
    this.rows = (text, values) => queryPrepared(byKeyPool, text, values);
  }
}

export function statementsIn(tx: Transaction): Statements {
  return { rows: (text, values) => tx.$queryRawUnsafe(text, ...values) };
}

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';
}

/** No connection came free in time, or the transaction outlasted its own. */
export function isTransactionTimeout(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2028';
}
