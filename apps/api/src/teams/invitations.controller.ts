import { Controller } from '@nestjs/common';
import {
  type Invitation,
  type InvitationPreview,
  type IssuedInvitation,
  type Org,
  type Page,
  invitationRoutes,
} from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { InvitationsService } from './invitations.service';

@Controller()
export class InvitationsController {
  constructor(private readonly invitations: InvitationsService) {}

  @Handles(invitationRoutes.list)
  list({ scope, query }: Call<typeof invitationRoutes.list>): Promise<Page<Invitation>> {
    return this.invitations.list(scope, query);
  }

  @Handles(invitationRoutes.create)
  create({ scope, body }: Call<typeof invitationRoutes.create>): Promise<IssuedInvitation> {
    return this.invitations.create(scope, body);
  }

  @Handles(invitationRoutes.resend)
  resend({ scope, params }: Call<typeof invitationRoutes.resend>): Promise<IssuedInvitation> {
    return this.invitations.resend(scope, params.id);
  }

  @Handles(invitationRoutes.delete)
  delete({ scope, params }: Call<typeof invitationRoutes.delete>): Promise<void> {
    return this.invitations.delete(scope, params.id);
  }

  @Handles(invitationRoutes.preview)
  preview({ body }: Call<typeof invitationRoutes.preview>): Promise<InvitationPreview> {
    return this.invitations.preview(body.token);
  }

  @Handles(invitationRoutes.accept)
  accept({ scope, body }: Call<typeof invitationRoutes.accept>): Promise<Org> {
    return this.invitations.accept(scope, body.token);
  }
}
