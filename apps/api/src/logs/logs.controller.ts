import { Controller } from '@nestjs/common';
import { type LogLine, type Page, logRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { LogsService } from './logs.service';

@Controller()
export class LogsController {
  constructor(private readonly logs: LogsService) {}

  @Handles(logRoutes.list)
  list({ scope, query }: Call<typeof logRoutes.list>): Promise<Page<LogLine>> {
    return this.logs.list(scope, query);
  }

  @Handles(logRoutes.add)
  add({ scope, body }: Call<typeof logRoutes.add>): Promise<void> {
    return this.logs.add(scope, body);
  }
}
