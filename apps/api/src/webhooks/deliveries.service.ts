import { Injectable } from '@nestjs/common';
import { Refusal, settingsSchema } from '@understudy/core';
import {
  type Delivery,
  type DeliveryDetail,
  type DeliveryQuery,
  type Page,
  idSchema,
} from '@understudy/core/api';
import { JobQueues } from '@understudy/platform/queue';
import { Timers, openWebhook } from '@understudy/platform/webhooks';
import { type CollectionScope, within } from '../access/scopes';
import type { AuditNote } from '../audit/write-audit';
import { Changes } from '../changes/changes';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';
import { Runtime } from '../runtime';
import { CONTENTS, type DeliveryOutline, presentDelivery, presentRequest } from './present-delivery';

@Injectable()
export class DeliveriesService {
  private readonly timers: Timers;

  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly changes: Changes,
    queues: JobQueues,
  ) {
    this.timers = new Timers(queues, runtime.log);
  }

  async list(scope: CollectionScope, { state, ruleId, ...page }: DeliveryQuery): Promise<Page<Delivery>> {
    const rows = await this.db.delivery.findMany({
      where: { ...within(scope), state, ruleId, id: { lt: readCursor(page, idSchema) } },
      omit: CONTENTS,
      orderBy: { id: 'desc' },
      take: page.limit + 1,
    });
    return toPage(rows.map(presentDelivery), page.limit, ({ id }) => id);
  }

  async get(scope: CollectionScope, id: string): Promise<DeliveryDetail> {
    const secretNames = { where: { secret: true }, select: { name: true } };
    const row = await this.db.delivery.findFirst({
      where: { ...within(scope), id },
      include: { collection: { select: { settings: true, variables: secretNames } } },
    });
    if (!row) throw notFound('delivery', id);
    const masks = {
      variables: row.collection.variables.map(({ name }) => name),
      headers: settingsSchema.parse(JSON.parse(row.collection.settings)).redactHeaders,
    };
    const outgoing = openWebhook(row.sealedLetter, this.runtime.secrets);
    const request = presentRequest(row, outgoing, masks, this.runtime.config.limits.bodyBytes);
    return { ...presentDelivery(row), request };
  }

  async redeliver(scope: CollectionScope, id: string): Promise<Delivery> {
    const dueAt = new Date();
    const row = await this.change(scope, id, 'delivery.redelivered', ({ state, turn }) => {
      if (state === 'scheduled') {
        throw new Refusal('CONFLICT', 'This webhook is scheduled already. To send it now, cancel it first.');
      }
      return { state: 'scheduled', dueAt, turn: turn + 1, failures: 0, finishedAt: null };
    });
    await this.timers.set({ id, orgId: row.orgId, turn: row.turn, dueAtMs: dueAt.getTime() });
    return presentDelivery(row);
  }

  async cancel(scope: CollectionScope, id: string): Promise<Delivery> {
    const row = await this.change(scope, id, 'delivery.cancelled', ({ state, turn, postmarkedAt }) => {
      if (state === 'cancelled') return undefined;
      if (state === 'delivered' || state === 'failed') {
        throw new Refusal(
          'CONFLICT',
          `This webhook's state is "${state}", so there is nothing left to cancel.`,
        );
      }
      // One that was never attempted keeps its time, at which it starts the delay of the webhook after it.
      return {
        state: 'cancelled',
        finishedAt: new Date(),
        ...(postmarkedAt && { dueAt: null, turn: turn + 1 }),
      };
    });
    return presentDelivery(row);
  }

  /** Deliveries are no part of a collection's configuration, so its revision stays and no gateway is told. */
  private change(
    scope: CollectionScope,
    id: string,
    action: AuditNote['action'],
    decide: (row: DeliveryOutline) => Prisma.DeliveryUpdateInput | undefined,
  ): Promise<DeliveryOutline> {
    const where = { ...within(scope), id };
    return this.changes.toOrg(scope, async ({ tx, record }) => {
      await tx.$executeRaw`
        SELECT FROM delivery WHERE id = ${id} AND "collectionId" = ${scope.collectionId} FOR NO KEY UPDATE`;
      const row = await tx.delivery.findFirst({
        where,
        omit: CONTENTS,
        include: { collection: { select: { id: true, environmentId: true } } },
      });
      if (!row) throw notFound('delivery', id);
      const data = decide(row);
      if (!data) return row;
      await record({ action, targetId: id, details: { ruleId: row.ruleId }, collection: row.collection });
      return tx.delivery.update({ where, data, omit: CONTENTS });
    });
  }
}
