import { Injectable } from '@nestjs/common';
import { type Problem, Refusal, settingsSchema } from '@understudy/core';
import { type DriftReport, type DriftRequest, labelOf } from '@understudy/core/api';
import { OutboundConnections, tlsOptionsOf } from '@understudy/platform/egress';
import { openVariables, plainVariables } from '@understudy/platform/webhooks';
import { type CollectionScope, within } from '../../access/scopes';
import { Changes } from '../../changes/changes';
import { Propagation } from '../../changes/propagation';
import { Database } from '../../database/database';
import { invalid } from '../../http/refusals';
import { readContents } from '../../promotions/read-contents';
import { Runtime } from '../../runtime';
import { readCollection } from '../../traffic/sessions/find-session';
import { compileTable } from '../compile-table';
import { DriftRun, type Subject } from './drift-run';
import { latestRequests } from './latest-requests';

const MAX_IDLE_MS = 2000;

@Injectable()
export class DriftService {
  /** The ids of collections. */
  private readonly underWay = new Set<string>();

  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly propagation: Propagation,
    private readonly runtime: Runtime,
  ) {}

  async check(scope: CollectionScope, request: DriftRequest): Promise<DriftReport> {
    const { collectionId } = scope;
    if (this.underWay.has(collectionId)) {
      throw new Refusal(
        'CONFLICT',
        'This collection is being checked for drift already. Wait for that to end.',
      );
    }
    this.underWay.add(collectionId);
    try {
      return await this.run(scope, request);
    } finally {
      this.underWay.delete(collectionId);
    }
  }

  private async run(scope: CollectionScope, request: DriftRequest): Promise<DriftReport> {
    const { db } = this;
    const { config, secrets } = this.runtime;
    const { limits } = config;
    await this.propagation.collectTraffic(scope);
    const collection = await readCollection(db, scope);
    const settings = settingsSchema.parse(JSON.parse(collection.settings));
    const subjects = await this.subjectsOf(scope, request);
    const details = { methods: ['GET', ...request.methods], hosts: request.hosts };
    await this.changes.toOrg(scope, ({ record }) =>
      record({ action: 'drift.checked', targetId: collection.id, details, collection }),
    );
    const rows = await db.variable.findMany({ where: within(scope) });
    const variables = plainVariables(rows);

    const pool = new OutboundConnections(config).privatePool({
      maxIdleMs: MAX_IDLE_MS,
      ...tlsOptionsOf(settings, openVariables(rows, secrets)),
      proxyTimeoutMs: request.timeoutMs,
    });
    try {
      return await new DriftRun({
        request,
        targetUrl: collection.targetUrl,
        limits,
        line: {
          pool,
          verifyTls: settings.verifyUpstreamTls,
          timeoutMs: request.timeoutMs,
          maxBodyBytes: limits.mockBodyBytes,
        },
        around: { db, scope, variables, maxBodyBytes: limits.bodyBytes },
      }).report(subjects);
    } finally {
      pool.destroy();
    }
  }

  /** The mocks to check, in evaluation order. */
  private async subjectsOf(scope: CollectionScope, { ruleIds, methods }: DriftRequest): Promise<Subject[]> {
    // Read first: a rule that changes in between then has its update refused, and is not overwritten.
    const rows = await this.db.rule.findMany({
      where: { ...within(scope), deletedAt: null },
      select: { id: true, version: true },
    });
    const versions = new Map(rows.map(({ id, version }) => [id, version]));
    const named = ruleIds && new Set(ruleIds);
    // A catch-all stands for no endpoint, and a session's mock for one test's story.
    const mocks = (await readContents(this.db, scope)).rules.filter(
      ({ id, isDefault, definition: { action, enabled, match } }) =>
        action === 'mock' &&
        enabled &&
        (named?.has(id) === true || (!isDefault && match.session === undefined)),
    );
    const definitions = new Map(mocks.map(({ id, definition }) => [id, definition]));
    const problems = (ruleIds ?? []).flatMap((id, at): Problem[] =>
      definitions.has(id)
        ? []
        : [{ path: `ruleIds.${at}`, message: `This collection has no enabled mock "${id}".` }],
    );
    if (problems.length > 0) throw invalid(problems);

    const table = await compileTable(mocks);
    const wanted = named ?? new Set(definitions.keys());
    const maxJsonDepth = this.runtime.config.limits.jsonDepth;
    const latest = await latestRequests(this.db, scope, {
      table,
      wanted,
      methods: ['GET', ...methods],
      maxJsonDepth,
    });
    return table.rules.flatMap((rule): Subject[] => {
      const definition = definitions.get(rule.id);
      if (!wanted.has(rule.id) || definition?.action !== 'mock') return [];
      const version = versions.get(rule.id) ?? 1;
      return [
        { rule, label: labelOf(definition), version, config: definition.config, latest: latest.get(rule.id) },
      ];
    });
  }
}
