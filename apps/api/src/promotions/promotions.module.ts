import { Module } from '@nestjs/common';
import { CopyService } from './copy.service';
import { PromotionHistoryService } from './promotion-history.service';
import { PromotionsController } from './promotions.controller';
import { PromotionsService } from './promotions.service';
import { RevertService } from './revert.service';

@Module({
  controllers: [PromotionsController],
  providers: [CopyService, PromotionHistoryService, PromotionsService, RevertService],
})
export class PromotionsModule {}
