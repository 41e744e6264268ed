import { Injectable } from '@nestjs/common';
import { type CompiledRule, Refusal, RuleState, type StateSnapshot, rateLimitWindow } from '@understudy/core';
import type { SessionState } from '@understudy/core/api';
import { StateStore } from '@understudy/platform/state';
import { type CollectionScope, within } from '../access/scopes';
import { Propagation } from '../changes/propagation';
import { Database } from '../database/database';
import { CompiledRules } from '../explain/compiled-rules';
import { readCollection, requireSession } from '../traffic/sessions/find-session';

@Injectable()
export class StateService {
  constructor(
    private readonly db: Database,
    private readonly store: StateStore,
    private readonly rules: CompiledRules,
    private readonly propagation: Propagation,
  ) {}

  async describe(scope: CollectionScope, given: string): Promise<SessionState> {
    await this.propagation.collectTraffic(scope);
    const collection = await readCollection(this.db, scope);
    const { name } = await requireSession(this.db, collection, given);
    const { state, nowMs } = await this.snapshotOf(scope, name);
    const { table } = await this.rules.inSession(scope, collection, name);
    const rules = table.rules.filter((rule) => appliesIn(name, rule));
    const scenarios = new Set(rules.flatMap(({ gates }) => gates.scenario?.name ?? []));
    return {
      scenarios: [...scenarios].map((scenario) => ({ name: scenario, state: state.scenario(scenario) })),
      counts: rules
        .filter(({ counts }) => counts)
        .map((rule) => ({
          rule: { id: rule.id, name: rule.name },
          count: state.count('matched', rule.key),
          times: rule.gates.times ?? null,
          responses: lengthOfSequence(rule),
        })),
      rateLimits: rules.flatMap(({ id, name: ruleName, key, action }) => {
        if (action.kind !== 'rate-limit') return [];
        const { passed = 0, closesAt = null } = rateLimitWindow(key, state, nowMs) ?? {};
        return { rule: { id, name: ruleName }, limit: action.limit, passed, closesAt };
      }),
    };
  }

  /** A session that does not exist yet stands at the start. */
  async snapshotOf(scope: CollectionScope, session: string): Promise<StateSnapshot> {
    const row = await this.db.session.findFirst({ where: { ...within(scope), name: session } });
    const { values, nowMs } = await this.store
      .read({ ...within(scope), session, epoch: row?.epoch ?? 0 })
      .catch((cause: unknown) => {
        throw new Refusal('UNAVAILABLE', "The rules' state is out of reach. Try again soon.", {
          cause,
          retryAfterSeconds: 1,
        });
      });
    return { state: new RuleState(values), nowMs };
  }
}

function appliesIn(session: string, { enabled, match }: CompiledRule): boolean {
  return enabled && match.onHead.every(({ field, expected }) => field !== 'session' || expected === session);
}

function lengthOfSequence({ action }: CompiledRule): number | null {
  return 'sequence' in action && action.sequence.steps.length > 1 ? action.sequence.steps.length : null;
}
