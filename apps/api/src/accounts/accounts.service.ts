import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { Credentials, LoggedIn, Me, SignedUp, Signup, User, UserPatch } from '@understudy/core/api';
import { hashPassword, verifyPassword } from '@understudy/platform/passwords';
import { Logins } from '../access/logins';
import type { Caller, UserScope } from '../access/scopes';
import { Database, type Transaction } from '../database/database';
import { newId } from '../database/ids';
import type { User as UserRow } from '../generated/prisma/client';
import { taken } from '../http/refusals';
import { foundOrg } from '../orgs/found-org';
import { OrgsService } from '../orgs/orgs.service';
import { Runtime } from '../runtime';
import { joinAsInvited, takeInvitation } from '../teams/redeem-invitation';
import { EmailVerificationService } from './email-verification.service';
import { LoginThrottle } from './login-throttle';
import { presentUser } from './present-user';
import { RATES, countFromAddress } from './rates';

@Injectable()
export class AccountsService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly logins: Logins,
    private readonly throttle: LoginThrottle,
    private readonly orgs: OrgsService,
    private readonly verification: EmailVerificationService,
  ) {}

  async signUp(
    { email, password, name, orgName, inviteToken }: Signup,
    clientAddress: string,
  ): Promise<SignedUp> {
    await countFromAddress(this.db, RATES.signups, clientAddress);
    const passwordHash = await hashPassword(password, this.runtime.config.passwordCost);
    const actor = { id: newId('usr'), email, name: name ?? null };
    const signedUp = await this.db.$transaction(async (tx) => {
      // Before the account is made, so that a made-up invitation does not tell which addresses have one.
      const invitation = inviteToken === undefined ? undefined : await takeInvitation(tx, inviteToken, email);
      if (!invitation && this.runtime.config.signup === 'invite') await requireFirstAccount(tx);
      const [user] = await tx.user.createManyAndReturn({
        data: { ...actor, passwordHash },
        skipDuplicates: true,
      });
      if (!user) throw taken('email', `${email} has an account already. Log in instead.`);
      const org = invitation
        ? await joinAsInvited(tx, actor, invitation)
        : await foundOrg(tx, actor, { name: orgName ?? name ?? email.replace(/@.*/, '') });
      return { token: await this.logins.start(user.id, tx), user: presentUser(user), org };
    });
    // An invitation verifies nothing, as the inviter is given its link too.
    await this.verification.mailLink(actor);
    return signedUp;
  }

  async logIn({ email, password }: Credentials, clientAddress: string): Promise<LoggedIn> {
    const user = await this.db.user.findUnique({ where: { email } });
    return this.throttle.attempt({ email, passwordHash: user?.passwordHash }, clientAddress, async () => {
      const matches = await verifyPassword(password, user?.passwordHash, this.runtime.config.passwordCost);
      const token = user && matches && (await this.startLogin(user));
      if (!user || !token) throw new Refusal('UNAUTHENTICATED', 'The email or the password is wrong.');
      return { token, user: presentUser(user) };
    });
  }

  logOut(scope: UserScope): Promise<void> {
    return this.logins.end(scope);
  }

  async me(caller: Caller): Promise<Me> {
    const { actor, credential } = caller;
    const user = await this.db.user.findUniqueOrThrow({ where: { id: actor.id } });
    return {
      user: presentUser(user),
      orgs: await this.orgs.all(caller),
      ...(credential.kind === 'token' && { apiToken: credential.token }),
    };
  }

  async update({ actor }: UserScope, patch: UserPatch): Promise<User> {
    return presentUser(await this.db.user.update({ where: { id: actor.id }, data: patch }));
  }

  /** Undefined if the password changed while it was being checked: that change was to end every login. */
  private startLogin({ id, passwordHash }: UserRow): Promise<string | undefined> {
    return this.db.$transaction(async (tx) => {
      const unchanged = await tx.$executeRaw`
        SELECT FROM account WHERE id = ${id} AND "passwordHash" = ${passwordHash} FOR SHARE`;
      return unchanged ? this.logins.start(id, tx) : undefined;
    });
  }
}

async function requireFirstAccount(tx: Transaction): Promise<void> {
  // Two who sign up at the same moment would each find the table empty.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('understudy first account'))`;
  if (await tx.user.findFirst({ select: { id: true } })) {
    throw new Refusal('FORBIDDEN', 'Signing up here needs an invitation (UNDERSTUDY_SIGNUP is "invite").');
  }
}
