import { Module } from '@nestjs/common';
import { AllowlistController } from './allowlist.controller';
import { AllowlistService } from './allowlist.service';
import { DeliveriesController } from './deliveries.controller';
import { DeliveriesService } from './deliveries.service';

@Module({
  controllers: [AllowlistController, DeliveriesController],
  providers: [AllowlistService, DeliveriesService],
})
export class WebhooksModule {}
