import { Controller } from '@nestjs/common';
import { type Health, instanceRoutes } from '@understudy/core/api';
import { Handles } from '../http/handles';
import { HealthService } from './health.service';

@Controller()
export class HealthController {
  constructor(private readonly readiness: HealthService) {}

  @Handles(instanceRoutes.health)
  health(): Promise<Health> {
    return this.readiness.check();
  }
}
