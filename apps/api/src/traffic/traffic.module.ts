import { Module } from '@nestjs/common';
import { HarService } from './har/har.service';
import { ReplayService } from './replay/replay.service';
import { SessionsService } from './sessions/sessions.service';
import { StatsService } from './stats.service';
import { TrafficService } from './traffic.service';
import { VerificationService } from './verification/verification.service';
import { NewSessionsService } from './sessions/new-sessions.service';
import { SessionsController } from './sessions/sessions.controller';
import { TrafficController } from './traffic.controller';

@Module({
  controllers: [SessionsController, TrafficController],
  providers: [
    HarService,
    NewSessionsService,
    ReplayService,
    SessionsService,
    StatsService,
    TrafficService,
    VerificationService,
  ],
})
export class TrafficModule {}
