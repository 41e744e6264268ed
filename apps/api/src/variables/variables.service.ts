import { Injectable } from '@nestjs/common';
import { Refusal, variableNameSchema } from '@understudy/core';
import type { Page, PageQuery, Variable, VariableValue } from '@understudy/core/api';
import { type CollectionScope, within } from '../access/scopes';
import { Changes, type CollectionChange } from '../changes/changes';
import { Database } from '../database/database';
import type { Variable as VariableRow } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';
import { RuleAdmission } from '../rules/rule-admission';
import { Runtime } from '../runtime';

const MAX_VARIABLES = 500;

@Injectable()
export class VariablesService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly changes: Changes,
    private readonly admission: RuleAdmission,
  ) {}

  async list(scope: CollectionScope, query: PageQuery): Promise<Page<Variable>> {
    const rows = await this.db.variable.findMany({
      where: { ...within(scope), name: { gt: readCursor(query, variableNameSchema) } },
      orderBy: { name: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows.map(presentVariable), query.limit, ({ name }) => name);
  }

  set(scope: CollectionScope, name: string, wanted: VariableValue): Promise<Variable> {
    const where = { collectionId_name: { ...within(scope), name } };
    return this.changes.toCollection(scope, async (change) => {
      const before = await change.tx.variable.findUnique({ where });
      const secret = wanted.secret ?? before?.secret ?? false;
      // A secret is never compared: a revision that stood still would confirm a guess at its value.
      if (before && !before.secret && !secret && before.value === wanted.value)
        return presentVariable(before);
      if (!before) await requireRoom(change);
      const turnsSecret = secret && !before?.secret;
      if (turnsSecret) await this.admission.requireNoneReveals(change, name);
      const sessions = turnsSecret ? await this.admission.sessionsWithScratchRulesUsing(change, name) : [];

      const value = secret ? this.runtime.secrets.seal(wanted.value) : wanted.value;
      const update = { value, secret, updatedAt: new Date() };
      await change.record({
        action: 'variable.set',
        targetId: name,
        details: { secret, ...(sessions.length > 0 && { usedBySessions: sessions }) },
      });
      return presentVariable(
        await change.tx.variable.upsert({ where, update, create: { ...where.collectionId_name, ...update } }),
      );
    });
  }

  delete(scope: CollectionScope, name: string): Promise<void> {
    return this.changes.toCollection(scope, async ({ tx, record }) => {
      const { count } = await tx.variable.deleteMany({ where: { ...within(scope), name } });
      if (count === 0) throw notFound('variable', name);
      await record({ action: 'variable.deleted', targetId: name });
    });
  }
}

async function requireRoom({ tx, scope }: CollectionChange): Promise<void> {
  if ((await tx.variable.count({ where: within(scope) })) >= MAX_VARIABLES) {
    throw new Refusal('CONFLICT', `A collection holds at most ${MAX_VARIABLES} variables. Delete one first.`);
  }
}

function presentVariable({ name, value, secret, updatedAt }: VariableRow): Variable {
  return { name, ...(!secret && { value }), secret, updatedAt: updatedAt.getTime() };
}
