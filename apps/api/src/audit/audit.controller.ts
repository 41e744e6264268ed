import { Controller } from '@nestjs/common';
import { type AuditEntry, type Page, auditRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { AuditService } from './audit.service';

@Controller()
export class AuditController {
  constructor(private readonly audit: AuditService) {}

  @Handles(auditRoutes.list)
  list({ scope, query }: Call<typeof auditRoutes.list>): Promise<Page<AuditEntry>> {
    return this.audit.list(scope, query);
  }
}
