import { Controller } from '@nestjs/common';
import { type ImportResult, importRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { ImportsService } from './imports.service';

@Controller()
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Handles(importRoutes.create)
  create({ scope, body, query }: Call<typeof importRoutes.create>): Promise<ImportResult> {
    return this.imports.import(scope, body, query);
  }
}
