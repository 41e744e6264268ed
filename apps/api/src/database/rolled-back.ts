import type { Transaction } from './database';

/** Undoes what `work` writes, so that checks can see a change that is not to stay. If it throws, so must the caller. */
export async function rolledBack(tx: Transaction, work: () => Promise<void>): Promise<void> {
  await tx.$executeRaw`SAVEPOINT trial`;
  await work();
  await tx.$executeRaw`ROLLBACK TO SAVEPOINT trial`;
}
