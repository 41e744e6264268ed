import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { Credentials, LoggedIn, Me, SignedUp, Signup, User } from '@understudy/core/api';
import { Logins } from '../access/logins';
import type { UserScope } from '../access/scopes';
import { Database, type Transaction } from '../database/database';
import { newId } from '../database/ids';
import type { User as UserRow } from '../generated/prisma/client';
import { taken } from '../http/refusals';
import { foundOrg } from '../orgs/found-org';
import { OrgsService } from '../orgs/orgs.service';
import { Runtime } from '../runtime';
import { LoginThrottle } from './login-throttle';
import { hashPassword, verifyPassword } from './passwords';

@Injectable()
export class AccountsService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly logins: Logins,
    private readonly throttle: LoginThrottle,
    private readonly orgs: OrgsService,
  ) {}

  async signUp({ email, password, name, orgName }: Signup): Promise<SignedUp> {
    const passwordHash = await hashPassword(password);
    const actor = { id: newId('usr'), email, name: name ?? null };
    return this.db.$transaction(async (tx) => {
      if (this.runtime.config.signup === 'invite') await requireFirstAccount(tx);
      const [user] = await tx.user.createManyAndReturn({
        data: { ...actor, passwordHash },
        skipDuplicates: true,
      });
      if (!user) throw taken('email', `${email} has an account already. Log in instead.`);
      const org = await foundOrg(tx, actor, { name: orgName ?? name ?? email.replace(/@.*/, '') });
      return { token: await this.logins.start(user.id, tx), user: presentUser(user), org };
    });
  }

  logIn({ email, password }: Credentials, clientAddress: string): Promise<LoggedIn> {
    return this.throttle.attempt(email, clientAddress, async () => {
      const user = await this.db.user.findUnique({ where: { email } });
      const matches = await verifyPassword(password, user?.passwordHash);
      if (!user || !matches) throw new Refusal('UNAUTHENTICATED', 'The email or the password is wrong.');
      return { token: await this.logins.start(user.id), user: presentUser(user) };
    });
  }

  logOut(scope: UserScope): Promise<void> {
    return this.logins.end(scope);
  }

  async me(scope: UserScope): Promise<Me> {
    const user = await this.db.user.findUniqueOrThrow({ where: { id: scope.actor.id } });
    return { user: presentUser(user), orgs: await this.orgs.all(scope) };
  }
}

async function requireFirstAccount(tx: Transaction): Promise<void> {
  // Two who sign up at the same moment would each find the table empty.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('understudy first account'))`;
  if (await tx.user.findFirst({ select: { id: true } })) {
    throw new Refusal('FORBIDDEN', 'Signing up here needs an invitation (UNDERSTUDY_SIGNUP is "invite").');
  }
}

function presentUser({ id, email, name, createdAt }: UserRow): User {
  return { id, email, name, createdAt: createdAt.getTime() };
}
