import { Injectable } from '@nestjs/common';
import {
  type BreakpointDefinition,
  Refusal,
  checkBreakpoint,
  readBreakpoint,
  stringifyJson,
  warningsOfMatch,
} from '@understudy/core';
import {
  type Breakpoint,
  type BreakpointPatch,
  type Page,
  type PageQuery,
  idSchema,
} from '@understudy/core/api';
import { Bus } from '@understudy/platform/bus';
import { tellListeners } from '@understudy/platform/live';
import { type CollectionScope, within } from '../../access/scopes';
import { writeAudit } from '../../audit/write-audit';
import { changedFields } from '../../changes/changed-fields';
import { Changes, type CollectionChange } from '../../changes/changes';
import { raiseSteeringRevision } from '../../changes/steering';
import { Database, type Transaction } from '../../database/database';
import { newId } from '../../database/ids';
import type { Breakpoint as BreakpointRow } from '../../generated/prisma/client';
import { readCursor, toPage } from '../../http/pages';
import { invalid, notFound } from '../../http/refusals';
import { ifAny } from '../../rules/rule-warnings';
import { Runtime } from '../../runtime';

/** A gateway tries each of them on every request. */
export const MAX_BREAKPOINTS = 100;

type Fate = 'created' | 'updated' | 'deleted';
type Recorder = (fate: Fate, breakpoint: Breakpoint, fields?: string[]) => Promise<void>;

@Injectable()
export class BreakpointsService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly changes: Changes,
    private readonly bus: Bus,
  ) {}

  async list(scope: CollectionScope, query: PageQuery): Promise<Page<Breakpoint>> {
    const rows = await this.db.breakpoint.findMany({
      where: { ...within(scope), id: { gt: readCursor(query, idSchema) } },
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows.map(presentBreakpoint), query.limit, ({ id }) => id);
  }

  async get(scope: CollectionScope, id: string): Promise<Breakpoint> {
    return presentBreakpoint(await find(this.db, scope, id));
  }

  create(scope: CollectionScope, definition: BreakpointDefinition): Promise<Breakpoint> {
    const data = { ...within(scope), id: newId('bp'), definition: this.checked(definition) };
    return this.change(scope, async (tx, record) => {
      if ((await tx.breakpoint.count({ where: within(scope) })) >= MAX_BREAKPOINTS) {
        throw new Refusal(
          'CONFLICT',
          `A collection holds at most ${MAX_BREAKPOINTS} breakpoints. Delete one first.`,
        );
      }
      const breakpoint = presentBreakpoint(await tx.breakpoint.create({ data }));
      await record('created', breakpoint);
      return withWarnings(breakpoint);
    });
  }

  update(scope: CollectionScope, id: string, patch: BreakpointPatch): Promise<Breakpoint> {
    return this.revise(scope, id, (current) => ({ ...current, ...patch }));
  }

  toggle(scope: CollectionScope, id: string): Promise<Breakpoint> {
    return this.revise(scope, id, (current) => ({ ...current, enabled: !current.enabled }));
  }

  delete(scope: CollectionScope, id: string): Promise<void> {
    return this.change(scope, async (tx, record) => {
      const row = await find(tx, scope, id);
      await tx.breakpoint.delete({ where: { id: row.id } });
      await record('deleted', presentBreakpoint(row));
    });
  }

  private revise(
    scope: CollectionScope,
    id: string,
    edit: (current: BreakpointDefinition) => BreakpointDefinition,
  ): Promise<Breakpoint> {
    return this.change(scope, async (tx, record) => {
      const row = await find(tx, scope, id);
      const before = readBreakpoint(row.definition);
      const after = edit(before);
      const fields = changedFields(before, after);
      if (fields.length === 0) return presentBreakpoint(row);
      const data = { definition: this.checked(after), updatedAt: new Date() };
      const breakpoint = presentBreakpoint(await tx.breakpoint.update({ where: { id: row.id }, data }));
      await record('updated', breakpoint, fields);
      return withWarnings(breakpoint);
    });
  }

  /** The text to store. */
  private checked(definition: BreakpointDefinition): string {
    const { limits } = this.runtime.config;
    const problems = checkBreakpoint(definition, { limits, secretVariables: new Set() });
    if (problems.length > 0) throw invalid(problems);
    return stringifyJson(definition);
  }

  private async change<Result>(
    scope: CollectionScope,
    work: (tx: Transaction, record: Recorder) => Promise<Result>,
  ): Promise<Result> {
    const events: { type: string; id: string }[] = [];
    const recorderOf =
      (change: CollectionChange): Recorder =>
      async (fate, { id, name }, fields) => {
        const { tx, collection } = change;
        await raiseSteeringRevision(change);
        await writeAudit(tx, scope, {
          action: `breakpoint.${fate}`,
          targetId: id,
          details: { name, fields },
          collection,
        });
        events.push({ type: `breakpoint:${fate}`, id });
      };
    const result = await this.changes.toCollection(scope, (change) => work(change.tx, recorderOf(change)));
    for (const event of events) tellListeners(this.bus, { ...within(scope), ...event });
    return result;
  }
}

async function find(tx: Transaction, scope: CollectionScope, id: string): Promise<BreakpointRow> {
  const row = await tx.breakpoint.findFirst({ where: { ...within(scope), id } });
  if (!row) throw notFound('breakpoint', id);
  return row;
}

export function presentBreakpoint({ id, definition, createdAt, updatedAt }: BreakpointRow): Breakpoint {
  return {
    id,
    ...readBreakpoint(definition),
    createdAt: createdAt.getTime(),
    updatedAt: updatedAt.getTime(),
  };
}

function withWarnings(breakpoint: Breakpoint): Breakpoint {
  return { ...breakpoint, ...ifAny(warningsOfMatch(breakpoint.match)) };
}
