import { Module } from '@nestjs/common';
import { BreakpointsController } from './breakpoints/breakpoints.controller';
import { BreakpointsService } from './breakpoints/breakpoints.service';
import { HitsService } from './breakpoints/hits.service';
import { Hub } from './feed/hub';
import { Sources } from './feed/sources';
import { FlatBreakpointsController } from './flat/flat-breakpoints.controller';
import { FlatRulesController } from './flat/flat-rules.controller';
import { Commands } from './sockets/commands';
import { SocketServer } from './sockets/socket-server';
import { EventsController } from './streams/events.controller';

@Module({
  controllers: [BreakpointsController, EventsController, FlatBreakpointsController, FlatRulesController],
  providers: [BreakpointsService, Commands, HitsService, Hub, SocketServer, Sources],
})
export class LiveModule {}
