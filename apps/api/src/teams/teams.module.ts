import { Module } from '@nestjs/common';
import { PasswordsController } from '../accounts/passwords.controller';
import { PasswordsService } from '../accounts/passwords.service';
import { InvitationsController } from './invitations.controller';
import { InvitationsService } from './invitations.service';
import { MembersController } from './members.controller';
import { MembersService } from './members.service';
import { TeamChanges } from './team-changes';
import { TokensController } from './tokens.controller';
import { TokensService } from './tokens.service';

@Module({
  controllers: [InvitationsController, MembersController, PasswordsController, TokensController],
  providers: [InvitationsService, MembersService, PasswordsService, TeamChanges, TokensService],
})
export class TeamsModule {}
