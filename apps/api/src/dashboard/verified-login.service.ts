import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { VerifiedLogin, VerifiedPerson } from '@understudy/platform/dashboard';
import { hashPassword } from '@understudy/platform/passwords';
import { Logins } from '../access/logins';
import { EmailVerificationService } from '../accounts/email-verification.service';
import { RATES, countFromAddress } from '../accounts/rates';
import { Database } from '../database/database';
import { newId } from '../database/ids';
import { foundOrg } from '../orgs/found-org';
import { Runtime } from '../runtime';

@Injectable()
export class VerifiedLoginService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly logins: Logins,
    private readonly verification: EmailVerificationService,
  ) {}

  async logIn(person: VerifiedPerson, clientAddress: string): Promise<VerifiedLogin> {
    const where = { email: person.email };
    if ((await this.db.user.count({ where })) === 0) await this.signUp(person, clientAddress);
    const { id, emailVerified } = await this.db.user.findUniqueOrThrow({ where });
    if (emailVerified) return { kind: 'login', token: await this.logins.start(id) };
    return { kind: 'verification', token: await this.verification.issueToken(id) };
  }

  /** Someone who is invited gets no organization of their own, and joins by the invitation's link. */
  private async signUp({ email, name }: VerifiedPerson, clientAddress: string): Promise<void> {
    const invited = (await this.db.invitation.count({ where: { email, expiresAt: { gt: new Date() } } })) > 0;
    if (!invited && this.runtime.config.signup === 'invite') {
      throw new Refusal('FORBIDDEN', `${email} has neither an account nor an invitation.`);
    }
    await countFromAddress(this.db, RATES.signups, clientAddress);
    // Nobody knows it. A reset sets one that they do.
    const passwordHash = await hashPassword(randomUUID(), this.runtime.config.passwordCost);
    const actor = { id: newId('usr'), email, name };
    await this.db.$transaction(async (tx) => {
      const data = { ...actor, passwordHash, emailVerified: true };
      const { count } = await tx.user.createMany({ data, skipDuplicates: true });
      if (count > 0 && !invited) await foundOrg(tx, actor, { name: name ?? email.replace(/@.*/, '') });
    });
  }
}
