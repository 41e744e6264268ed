import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { PasswordChange, PasswordReset } from '@understudy/core/api';
import { hashPassword, verifyPassword } from '@understudy/platform/passwords';
import type { UserScope } from '../access/scopes';
import { hashOf, newSecretToken } from '../access/secret-tokens';
import { Database } from '../database/database';
import type { User as UserRow } from '../generated/prisma/client';
import { invalid } from '../http/refusals';
import { Runtime } from '../runtime';
import { Mailer } from '../teams/mailer';
import { LoginThrottle } from './login-throttle';
import { RATES, countAttempt, countFromAddress } from './rates';

const RESET_LIFETIME_MS = 60 * 60 * 1000;

@Injectable()
export class PasswordsService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly throttle: LoginThrottle,
    private readonly mailer: Mailer,
  ) {}

  async change(
    { actor, credential }: UserScope,
    { currentPassword, newPassword }: PasswordChange,
    clientAddress: string,
  ): Promise<void> {
    const user = await this.db.user.findUniqueOrThrow({ where: { id: actor.id } });
    await this.throttle.attempt(user, clientAddress, async () => {
      const matches = await verifyPassword(
        currentPassword,
        user.passwordHash,
        this.runtime.config.passwordCost,
      );
      if (matches && (await this.replace(user, newPassword, { keptLogin: credential.tokenHash }))) return;
      // Not a 401, which clients take for the end of their login.
      throw invalid([{ path: 'currentPassword', message: 'This is not your current password.' }]);
    });
  }

  async requestReset(email: string, clientAddress: string): Promise<void> {
    this.mailer.requireMail('Ask its operator to run `understudy reset-password <email>`.');
    await countFromAddress(this.db, RATES.resetsAsked, clientAddress);
    await countAttempt(this.db, RATES.resetsOfEmail, email);
    // Not awaited, so that the reply's timing does not tell whether the address has an account.
    this.mailLink(email).catch((error: unknown) => {
      this.runtime.log.error({ err: error }, 'a password reset could not be made');
    });
  }

  async confirmReset({ token, password }: PasswordReset): Promise<void> {
    const user = await this.db.user.findFirst({
      where: { resets: { some: { tokenHash: hashOf(token), expiresAt: { gt: new Date() } } } },
    });
    if (user && (await this.replace(user, password, { verifies: !user.emailVerified }))) return;
    throw new Refusal(
      'NOT_FOUND',
      'This reset link is unknown, used or over an hour old. Ask for a new one.',
    );
  }

  /** Earlier links stay good, or a stranger could keep spoiling the one that the owner is about to open. */
  private async mailLink(email: string): Promise<void> {
    const user = await this.db.user.findUnique({ where: { email } });
    if (!user) return;
    const { token, tokenHash } = newSecretToken('reset');
    await this.db.passwordReset.deleteMany({ where: { userId: user.id, expiresAt: { lte: new Date() } } });
    await this.db.passwordReset.create({
      data: { tokenHash, userId: user.id, expiresAt: new Date(Date.now() + RESET_LIFETIME_MS) },
    });
    await this.mailer.reset(email, token);
  }

  /**
   * Ends all that the old password led to. False if another change came first, so a link works once.
   * With `verifies`, the address's owner may be taking the account from a stranger, who must keep no way in.
   */
  private async replace(
    { id, passwordHash }: UserRow,
    password: string,
    { keptLogin, verifies = false }: { keptLogin?: string; verifies?: boolean },
  ): Promise<boolean> {
    const data = {
      passwordHash: await hashPassword(password, this.runtime.config.passwordCost),
      ...(verifies && { emailVerified: true }),
    };
    return this.db.$transaction(async (tx) => {
      // Waits for tokens and invitations that are being made. Later ones find that their login has ended.
      if (verifies) {
        await tx.$executeRaw`
          SELECT FROM org WHERE id IN (SELECT "orgId" FROM membership WHERE "userId" = ${id}) ORDER BY id FOR UPDATE`;
      }
      const { count } = await tx.user.updateMany({ where: { id, passwordHash }, data });
      if (count === 0) return false;
      await tx.login.deleteMany({ where: { userId: id, tokenHash: { not: keptLogin } } });
      await tx.passwordReset.deleteMany({ where: { userId: id } });
      if (verifies) {
        await tx.apiToken.deleteMany({ where: { userId: id } });
        await tx.invitation.deleteMany({ where: { inviterId: id } });
        await tx.emailVerification.deleteMany({ where: { userId: id } });
      }
      return true;
    });
  }
}
