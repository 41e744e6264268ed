import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import { Database } from '../database/database';

const MAX_FAILURES = 10;
const WINDOW_MS = 15 * 60 * 1000;

/** Limits failed logins for each pair of email and address, so that a guesser cannot lock the owner out. */
@Injectable()
export class LoginThrottle {
  private readonly lastInLine = new Map<string, Promise<unknown>>();

  constructor(private readonly db: Database) {}

  /** An attempt counts as failed until it has succeeded, so guesses sent all at once gain nothing. */
  attempt<Result>(email: string, clientAddress: string, logIn: () => Promise<Result>): Promise<Result> {
    const key = createHash('sha256').update(`${clientAddress} ${email}`).digest('hex');
    return this.inTurn(key, async () => {
      await this.countFailure(key);
      const result = await logIn();
      await this.db.loginFailure.deleteMany({ where: { key } });
      return result;
    });
  }

  /** Otherwise many correct logins at once, as from parallel test runs, would use up the allowance. */
  private async inTurn<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const turn = (this.lastInLine.get(key) ?? Promise.resolve()).then(task, task);
    this.lastInLine.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.lastInLine.get(key) === turn) this.lastInLine.delete(key);
    }
  }

  private async countFailure(key: string): Promise<void> {
    const now = Date.now();
    await this.db.loginFailure.deleteMany({ where: { expiresAt: { lte: new Date(now) } } });
    const { count, expiresAt } = await this.db.loginFailure.upsert({
      where: { key },
      create: { key, count: 1, expiresAt: new Date(now + WINDOW_MS) },
      update: { count: { increment: 1 } },
    });
    if (count <= MAX_FAILURES) return;
    const retryAfterSeconds = Math.ceil((expiresAt.getTime() - now) / 1000);
    throw new Refusal(
      'RATE_LIMITED',
      `${MAX_FAILURES} logins have failed. Try again in ${retryAfterSeconds} seconds.`,
      {
        retryAfterSeconds,
      },
    );
  }
}
