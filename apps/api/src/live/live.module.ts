import { Module } from '@nestjs/common';
import { BreakpointsController } from './breakpoints/breakpoints.controller';
import { BreakpointsService } from './breakpoints/breakpoints.service';
import { HitsService } from './breakpoints/hits.service';
import { FlatBreakpointsController } from './flat/flat-breakpoints.controller';
import { FlatRulesController } from './flat/flat-rules.controller';

@Module({
  controllers: [BreakpointsController, FlatBreakpointsController, FlatRulesController],
  providers: [BreakpointsService, HitsService],
})
export class LiveModule {}
