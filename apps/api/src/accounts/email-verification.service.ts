import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { EmailVerification, User } from '@understudy/core/api';
import { verifyPassword } from '@understudy/platform/passwords';
import type { UserScope } from '../access/scopes';
import { hashOf, newSecretToken } from '../access/secret-tokens';
import { Database } from '../database/database';
import { invalid } from '../http/refusals';
import { Runtime } from '../runtime';
import { Mailer } from '../teams/mailer';
import { LoginThrottle } from './login-throttle';
import { presentUser } from './present-user';
import { RATES, countAttempt } from './rates';

const LIFETIME_MS = 24 * 60 * 60 * 1000;

/**
 * Anyone can sign up with any address. So an account is verified by two things at once: a token that only the
 * address's owner gets, and the password. With the token alone, the owner would vouch for a stranger's account.
 */
@Injectable()
export class EmailVerificationService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly throttle: LoginThrottle,
    private readonly mailer: Mailer,
  ) {}

  async request({ actor }: UserScope): Promise<void> {
    this.mailer.requireMail(
      'Sign in with an identity provider, or ask its operator to run `understudy verify-email`.',
    );
    const user = await this.db.user.findUniqueOrThrow({ where: { id: actor.id } });
    if (user.emailVerified) throw new Refusal('CONFLICT', `${user.email} is verified already.`);
    await countAttempt(this.db, RATES.verificationsOfEmail, user.email);
    if (!(await this.mailLink(user)))
      throw new Refusal('CONFLICT', 'The mail could not be queued. Try again.');
  }

  /** Whether the mail is on its way. */
  async mailLink({ id, email }: { id: string; email: string }): Promise<boolean> {
    return this.mailer.canMail && this.mailer.verifyEmail(email, await this.issueToken(id));
  }

  /** Give it to none but the owner of the account's address. */
  async issueToken(userId: string): Promise<string> {
    const { token, tokenHash } = newSecretToken('verification');
    await this.db.emailVerification.deleteMany({ where: { userId, expiresAt: { lte: new Date() } } });
    await this.db.emailVerification.create({
      data: { tokenHash, userId, expiresAt: new Date(Date.now() + LIFETIME_MS) },
    });
    return token;
  }

  async confirm({ token, password }: EmailVerification, clientAddress: string): Promise<User> {
    const user = await this.db.user.findFirst({
      where: { emailVerifications: { some: { tokenHash: hashOf(token), expiresAt: { gt: new Date() } } } },
    });
    if (!user) {
      throw new Refusal(
        'NOT_FOUND',
        'This link is unknown, used or over a day old. Sign in, and ask for a new one.',
      );
    }
    const { id, passwordHash } = user;
    await this.throttle.attempt(user, clientAddress, async () => {
      const matches = await verifyPassword(password, passwordHash, this.runtime.config.passwordCost);
      // Not if someone has changed the password while it was being checked.
      const verified =
        matches &&
        (await this.db.user.updateMany({ where: { id, passwordHash }, data: { emailVerified: true } }));
      if (!verified || verified.count === 0) {
        throw invalid([{ path: 'password', message: `This is not the password of ${user.email}.` }]);
      }
    });
    await this.db.emailVerification.deleteMany({ where: { userId: id } });
    return presentUser({ ...user, emailVerified: true });
  }
}
