import { Injectable } from '@nestjs/common';
import { Turns } from '@understudy/platform/turns';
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
  /** Otherwise many correct logins at once, as from parallel test runs, would use up the allowance. */
  private readonly turns = new Turns();

  constructor(private readonly db: Database) {}

  /** An attempt counts as failed until it has succeeded, so guesses sent all at once gain nothing. */
  attempt<Result>(
    { email, passwordHash = '' }: Guessed,
    clientAddress: string,
    logIn: () => Promise<Result>,
  ): Promise<Result> {
    const key = `${clientAddress} ${email} ${passwordHash}`;
    return this.turns.take(key, async () => {
      await countAttempt(this.db, RATES.failedLogins, key);
      const result = await logIn();
      await forgetAttempts(this.db, RATES.failedLogins, key);
      return result;
    });
  }
}
