import { Refusal } from '@understudy/core';
import ipaddr from 'ipaddr.js';
import { hashOf } from '../access/secret-tokens';
import type { Database, Transaction } from '../database/database';

interface Rate {
  /** What is counted, in the words of the refusal. */
  what: string;
  limit: number;
  windowMinutes: number;
}

export const RATES = {
  failedLogins: { what: 'wrong passwords', limit: 10, windowMinutes: 15 },
  signups: { what: 'signups from one network address', limit: 100, windowMinutes: 60 },
  resetsAsked: { what: 'password resets from one network address', limit: 100, windowMinutes: 60 },
  resetsOfEmail: { what: 'password resets for one email', limit: 5, windowMinutes: 60 },
  verificationsOfEmail: { what: 'verification mails for one email', limit: 5, windowMinutes: 60 },
  invitationsSent: { what: 'invitations from one person', limit: 500, windowMinutes: 60 },
  invitationsOfEmail: { what: 'invitations to one email', limit: 10, windowMinutes: 60 },
} satisfies Record<string, Rate>;

/** Counts one attempt by or at `subject`, and refuses it if it is one too many. */
export async function countAttempt(db: Database, rate: Rate, subject: string): Promise<void> {
  await db.$executeRaw`
    DELETE FROM attempt_count
    WHERE key IN (SELECT key FROM attempt_count WHERE "expiresAt" <= now() FOR UPDATE SKIP LOCKED)`;
  await countWithin(db, rate, subject);
}

/** Counts only if the transaction commits. It locks no row but its own, and so sweeps no others away. */
export async function countWithin(tx: Transaction, rate: Rate, subject: string): Promise<void> {
  const now = Date.now();
  const key = keyOf(rate, subject);
  await tx.attemptCount.deleteMany({ where: { key, expiresAt: { lte: new Date(now) } } });
  const { count, expiresAt } = await tx.attemptCount.upsert({
    where: { key },
    create: { key, count: 1, expiresAt: new Date(now + rate.windowMinutes * 60_000) },
    update: { count: { increment: 1 } },
  });
  if (count <= rate.limit) return;
  const retryAfterSeconds = Math.ceil((expiresAt.getTime() - now) / 1000);
  throw new Refusal(
    'RATE_LIMITED',
    `The limit is ${rate.limit} ${rate.what} in ${rate.windowMinutes} minutes. Try again in ${retryAfterSeconds} seconds.`,
    { retryAfterSeconds },
  );
}

export async function countFromAddress(db: Database, rate: Rate, clientAddress: string): Promise<void> {
  const network = networkOf(clientAddress);
  if (network !== undefined) await countAttempt(db, rate, network);
}

export async function forgetAttempts(db: Database, rate: Rate, subject: string): Promise<void> {
  await db.attemptCount.deleteMany({ where: { key: keyOf(rate, subject) } });
}

/** Undefined for loopback, where test suites sign up by the thousand. One IPv6 customer holds a whole /64. */
export function networkOf(clientAddress: string): string | undefined {
  if (!ipaddr.isValid(clientAddress)) return 'unknown';
  const address = ipaddr.process(clientAddress);
  if (address.range() === 'loopback') return undefined;
  return address.toByteArray().slice(0, 8).join('.');
}

function keyOf({ what }: Rate, subject: string): string {
  return hashOf(`${what} ${subject}`);
}
