import { Injectable } from '@nestjs/common';
import {
  ENVIRONMENT_KINDS,
  type Environment,
  type Page,
  type PageQuery,
  environmentSchema,
} from '@understudy/core/api';
import { type OrgScope, visibleEnvironments } from '../access/scopes';
import { Database } from '../database/database';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';

@Injectable()
export class EnvironmentsService {
  constructor(private readonly db: Database) {}

  async list(scope: OrgScope, query: PageQuery): Promise<Page<Environment>> {
    const after = readCursor(query, environmentSchema.shape.kind);
    const kinds = ENVIRONMENT_KINDS.slice(after ? ENVIRONMENT_KINDS.indexOf(after) + 1 : 0);
    const environments = await this.db.environment.findMany({
      where: { ...visibleEnvironments(scope), kind: { in: kinds } },
      select: { id: true, kind: true },
      orderBy: { kind: 'asc' },
    });
    return toPage(environments, query.limit, ({ kind }) => kind);
  }

  async requireVisible(scope: OrgScope, id: string): Promise<void> {
    const count = await this.db.environment.count({ where: { ...visibleEnvironments(scope), id } });
    if (count === 0) throw notFound('environment', id);
  }
}
