import { setTimeout as sleep } from 'node:timers/promises';
import {
  type CompiledRule,
  type Plan,
  Refusal,
  RuleState,
  type ChanceContext,
  settle,
  stateKeysOf,
} from '@understudy/core';
import type { StateOwner, StateStore } from '@understudy/platform/state';
import type { Exchange } from '../exchange/exchange';

interface Claim {
  rules: CompiledRule[];
  chance: ChanceContext;
  keys: string[];
  resolve(plan: Plan): void;
  reject(error: unknown): void;
}

const MAX_ATTEMPTS = 100;

/**
 * Settles calls against their session's state: read, decide, and write unless another gateway wrote in between.
 * The calls of a session that arrive meanwhile are settled together, in order, in the next round.
 */
export class StateCoordinator {
  private readonly waiting = new Map<string, Claim[]>();

  constructor(private readonly store: StateStore) {}

  settle(exchange: Exchange, rules: CompiledRule[], chance: ChanceContext): Plan | Promise<Plan> {
    const keys = stateKeysOf(rules, chance);
    if (keys.length === 0)
      return settle(rules, new RuleState(), { ...chance, nowMs: 0, random: Math.random });

    const { collection, session, held } = exchange;
    held.take(exchange);
    const { epoch } = exchange.servedSession;
    const line = `${collection.id} ${session} ${epoch}`;
    return new Promise((resolve, reject) => {
      const claims = this.waiting.get(line) ?? [];
      claims.push({ rules, chance, keys, resolve, reject });
      if (this.waiting.has(line)) return;
      this.waiting.set(line, claims);
      void this.serve({ collectionId: collection.id, session, epoch }, line, claims);
    });
  }

  private async serve(owner: StateOwner, line: string, waiting: Claim[]): Promise<void> {
    while (waiting.length > 0) {
      const claims = waiting.splice(0);
      try {
        for (const [claim, plan] of await this.commit(owner, claims)) claim.resolve(plan);
      } catch (cause) {
        const message = 'A rule here depends on state, which cannot be reached just now. Try again.';
        for (const claim of claims) claim.reject(new Refusal('OVERLOADED', message, { cause }));
      }
    }
    this.waiting.delete(line);
  }

  private async commit(owner: StateOwner, claims: Claim[]): Promise<[Claim, Plan][]> {
    const keys = [...new Set(claims.flatMap((claim) => claim.keys))];
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const { version, values, nowMs } = await this.store.read(owner, keys);
      const state = new RuleState(values);
      const plans = claims.map((claim): [Claim, Plan] => [
        claim,
        settle(claim.rules, state, { ...claim.chance, nowMs, random: Math.random }),
      ]);
      if (state.changes.size === 0 || (await this.store.write(owner, version, state.changes))) return plans;
      // Out of step with the gateway that won, or it might win every time.
      if (attempt > 0) await sleep(Math.random() * 4);
    }
    throw new Error(`Other gateways changed the state first, ${MAX_ATTEMPTS} times in a row`);
  }
}
