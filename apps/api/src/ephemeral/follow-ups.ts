import { Injectable } from '@nestjs/common';
import { Batcher } from '@understudy/platform/batching';
import { Bus } from '@understudy/platform/bus';
import { type CollectionEvent, tellingInBatches } from '@understudy/platform/live';
import { type StateOwner, StateStore } from '@understudy/platform/state';

/** Beyond this, listeners are told to list the rules again. */
const MAX_RULES_TOLD = 100;

export type News = Omit<CollectionEvent, 'collectionId'>;

export function newsOfRules(type: 'rule:created' | 'rule:updated' | 'rule:deleted', ids: string[]): News[] {
  return ids.length > MAX_RULES_TOLD ? [{ type: 'rules:changed', id: '' }] : ids.map((id) => ({ type, id }));
}

/** What follows a test's change, and is done for many tests at once as none has to wait for it. */
@Injectable()
export class FollowUps {
  private readonly tellSoon: (event: CollectionEvent) => void;
  private readonly clearing: Batcher<StateOwner, void>;

  constructor(bus: Bus, state: StateStore) {
    this.tellSoon = tellingInBatches(bus);
    this.clearing = new Batcher((owners) => state.clear(owners), { gapMs: 500 });
  }

  tell(collectionId: string, news: News[]): void {
    for (const each of news) this.tellSoon({ collectionId, ...each });
  }

  /** No later session has its epoch, and state that is missed here lapses by itself. */
  forgetState(owner: StateOwner): void {
    this.clearing.add(owner).catch(() => undefined);
  }
}
