import type { Timer } from '@understudy/platform/webhooks';

interface Lane {
  running: Set<string>;
  waiting: Map<string, Timer>;
}

const MAX_IN_FLIGHT = 256;
/** Any more are left in the database, where the sweep finds them. */
export const MAX_WAITING = 5000;

/** A lane for each organization, so that one whose receivers hang holds up no other. */
export class Lanes {
  private readonly lanes = new Map<string, Lane>();
  private readonly inFlight = new Set<Promise<void>>();
  private closed = false;

  /** `attempt` never rejects. */
  constructor(private readonly attempt: (timer: Timer) => Promise<void>) {}

  /** A timer that is here already is not taken twice. */
  add(timer: Timer): void {
    const lane = this.lanes.get(timer.orgId) ?? { running: new Set(), waiting: new Map() };
    const key = `${timer.id} ${timer.turn}`;
    if (lane.running.has(key) || lane.waiting.size >= MAX_WAITING) return;
    this.lanes.set(timer.orgId, lane);
    lane.waiting.set(key, timer);
    this.advance(timer.orgId, lane);
  }

  /** Starts no more, and waits for those in flight. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.inFlight);
  }

  private advance(orgId: string, lane: Lane): void {
    for (const [key, timer] of lane.waiting) {
      if (this.closed || lane.running.size >= MAX_IN_FLIGHT) return;
      lane.waiting.delete(key);
      lane.running.add(key);
      const done = this.attempt(timer).finally(() => {
        this.inFlight.delete(done);
        lane.running.delete(key);
        this.advance(orgId, lane);
      });
      this.inFlight.add(done);
    }
    if (lane.running.size === 0) this.lanes.delete(orgId);
  }
}
