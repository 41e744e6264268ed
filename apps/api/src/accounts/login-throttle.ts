import { Injectable } from '@nestjs/common';
import { Database } from '../database/database';
import { RATES, countAttempt, forgetAttempts } from './rates';

interface Guessed {
  email: string;
  /** A new password starts a new count, so that whoever has just reset theirs is not kept waiting. */
  passwordHash: string | undefined;
}

/** Limits failed logins for each pair of email and address, so that a guesser cannot lock the owner out. */
@Injectable()
export class LoginThrottle {
  private readonly lastInLine = new Map<string, Promise<unknown>>();

  constructor(private readonly db: Database) {}

  /** An attempt counts as failed until it has succeeded, so guesses sent all at once gain nothing. */
  attempt<Result>(
    { email, passwordHash = '' }: Guessed,
    clientAddress: string,
    logIn: () => Promise<Result>,
  ): Promise<Result> {
    const key = `${clientAddress} ${email} ${passwordHash}`;
    return this.inTurn(key, async () => {
      await countAttempt(this.db, RATES.failedLogins, key);
      const result = await logIn();
      await forgetAttempts(this.db, RATES.failedLogins, key);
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
}
