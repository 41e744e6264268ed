import { Controller } from '@nestjs/common';
import { type LoggedIn, type Me, type SignedUp, type User, accountRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { AccountsService } from './accounts.service';
import { EmailVerificationService } from './email-verification.service';

@Controller()
export class AccountsController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly verification: EmailVerificationService,
  ) {}

  @Handles(accountRoutes.signup)
  signup({ body, clientAddress }: Call<typeof accountRoutes.signup>): Promise<SignedUp> {
    return this.accounts.signUp(body, clientAddress);
  }

  @Handles(accountRoutes.login)
  login({ body, clientAddress }: Call<typeof accountRoutes.login>): Promise<LoggedIn> {
    return this.accounts.logIn(body, clientAddress);
  }

  @Handles(accountRoutes.logout)
  logout({ scope }: Call<typeof accountRoutes.logout>): Promise<void> {
    return this.accounts.logOut(scope);
  }

  @Handles(accountRoutes.me)
  me({ scope }: Call<typeof accountRoutes.me>): Promise<Me> {
    return this.accounts.me(scope);
  }

  @Handles(accountRoutes.update)
  update({ scope, body }: Call<typeof accountRoutes.update>): Promise<User> {
    return this.accounts.update(scope, body);
  }

  @Handles(accountRoutes.requestVerification)
  requestVerification({ scope }: Call<typeof accountRoutes.requestVerification>): Promise<void> {
    return this.verification.request(scope);
  }

  @Handles(accountRoutes.confirmVerification)
  confirmVerification({
    body,
    clientAddress,
  }: Call<typeof accountRoutes.confirmVerification>): Promise<User> {
    return this.verification.confirm(body, clientAddress);
  }
}
