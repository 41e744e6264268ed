import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import { Database, type Transaction } from '../database/database';
import type { UserScope } from './scopes';
import { newSecretToken } from './secret-tokens';

const LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

/** The tokens that signup and login give out. Only their hashes are stored. */
@Injectable()
export class Logins {
  constructor(private readonly db: Database) {}

  async start(userId: string, tx: Transaction = this.db): Promise<string> {
    const { token, tokenHash } = newSecretToken('login');
    await tx.login.deleteMany({ where: { userId, expiresAt: { lte: new Date() } } });
    await tx.login.create({
      data: { tokenHash, userId, expiresAt: new Date(Date.now() + LIFETIME_MS) },
    });
    return token;
  }

  async end({ credential }: UserScope): Promise<void> {
    await this.db.login.deleteMany({ where: { tokenHash: credential.tokenHash } });
  }
}

export function loginEnded(): Refusal {
  return new Refusal('UNAUTHENTICATED', 'This token is unknown or has ended. Log in again.');
}
