import { Controller } from '@nestjs/common';
import { accountRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { PasswordsService } from './passwords.service';

@Controller()
export class PasswordsController {
  constructor(private readonly passwords: PasswordsService) {}

  @Handles(accountRoutes.changePassword)
  change({ scope, body, clientAddress }: Call<typeof accountRoutes.changePassword>): Promise<void> {
    return this.passwords.change(scope, body, clientAddress);
  }

  @Handles(accountRoutes.requestReset)
  requestReset({ body, clientAddress }: Call<typeof accountRoutes.requestReset>): Promise<void> {
    return this.passwords.requestReset(body.email, clientAddress);
  }

  @Handles(accountRoutes.confirmReset)
  confirmReset({ body }: Call<typeof accountRoutes.confirmReset>): Promise<void> {
    return this.passwords.confirmReset(body);
  }
}
