import { Controller } from '@nestjs/common';
import { type VerifiedLogin, verifiedLoginRoute } from '@understudy/platform/dashboard';
import { type Call, Handles } from '../http/handles';
import { VerifiedLoginService } from './verified-login.service';

@Controller()
export class VerifiedLoginController {
  constructor(private readonly verified: VerifiedLoginService) {}

  @Handles(verifiedLoginRoute)
  logIn({ body, clientAddress }: Call<typeof verifiedLoginRoute>): Promise<VerifiedLogin> {
    return this.verified.logIn(body, clientAddress);
  }
}
