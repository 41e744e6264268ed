import type { Settings } from '@understudy/core';
import type { Rule } from '@understudy/core/api';
import type { Config } from '@understudy/platform/config';
import { type CollectionScope, within } from '../../access/scopes';
import { settingsOf } from '../../collections/present-collection';
import type { Transaction } from '../../database/database';
import { WITHOUT_PARKED, presentRule } from '../../rules/present-rule';
import { readCollection } from '../../traffic/sessions/find-session';
import { type Broadcast, type LiveEvent, liveEvent } from './listener';
import { type RuleStep, type Step, type Told, stepsSince } from './rule-news';
import type { Sources } from './sources';

const ONE_MOMENT = { isolationLevel: 'RepeatableRead' } as const;

export function proxyEvent({ paused, capture }: Settings, { gatewayPort, port }: Config): LiveEvent {
  return paused
    ? { name: 'proxy:stopped', payload: undefined }
    : { name: 'proxy:started', payload: { port: gatewayPort, uiPort: port, recording: capture } };
}

/** Tells of what raises a collection's revision: changes to its rules, and its being paused or resumed. */
export class RevisionWatch {
  private told: Told = { revision: Infinity, auditId: 0n };
  private paused = false;

  constructor(
    private readonly sources: Sources,
    private readonly scope: CollectionScope,
    private readonly broadcast: Broadcast,
  ) {}

  async start(): Promise<void> {
    const { settings, ...told } = await this.sources.db.$transaction((tx) => this.present(tx), ONE_MOMENT);
    this.told = told;
    this.paused = settings.paused;
  }

  async catchUp(toRevision: number): Promise<void> {
    if (toRevision <= this.told.revision) return;
    const { steps, settings, ...told } = await this.sources.db.$transaction(
      async (tx) => ({
        ...(await this.present(tx)),
        steps: await stepsSince(tx, this.scope.collectionId, this.told),
      }),
      ONE_MOMENT,
    );
    for (const step of steps) {
      if (step.name === 'paused-or-resumed') this.flip(settings);
      else this.broadcast(await this.eventOf(step, told.revision));
    }
    if (this.paused !== settings.paused) this.flip(settings);
    this.told = told;
  }

  private async present(tx: Transaction): Promise<Told & { settings: Settings }> {
    const collection = await readCollection(tx, this.scope);
    const { _max } = await tx.auditEntry.aggregate({ where: within(this.scope), _max: { id: true } });
    return { revision: collection.revision, auditId: _max.id ?? 0n, settings: settingsOf(collection) };
  }

  private flip(settings: Settings): void {
    this.paused = !this.paused;
    this.broadcast(proxyEvent({ ...settings, paused: this.paused }, this.sources.runtime.config));
  }

  private async eventOf(step: Step, revision: number): Promise<LiveEvent> {
    if ('id' in step) {
      if (step.name === 'rule:deleted') return { name: step.name, payload: step.id };
      const rule = await this.ruleAt(step);
      if (rule) return liveEvent(step.name, rule);
    } else if (step.name === 'rules:reordered') {
      const rules = await this.sources.order.all(this.scope);
      if (rules) return { name: step.name, payload: rules };
    }
    return { name: 'rules:changed', payload: { revision } };
  }

  private async ruleAt({ id, version }: RuleStep): Promise<Rule | undefined> {
    const { db } = this.sources;
    const row = await db.rule.findFirst({ where: { ...within(this.scope), id }, omit: WITHOUT_PARKED });
    if (!row) return undefined;
    if (row.version === version && !row.deletedAt) return presentRule(row);
    const earlier = await db.ruleVersion.findFirst({ where: { ruleId: id, version } });
    if (!earlier) return undefined;
    const { outline, config, createdAt: updatedAt } = earlier;
    return presentRule({ ...row, version, outline, config, updatedAt, deletedAt: null });
  }
}
