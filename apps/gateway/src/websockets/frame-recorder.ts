import { setTimeout as sleep } from 'node:timers/promises';
import type { Bus } from '@understudy/platform/bus';
import type { Pool } from '@understudy/platform/database';
import { type CollectionEvent, collectionEvent } from '@understudy/platform/live';
import type { Logger } from '@understudy/platform/logging';
import { Budget } from '../traces/budget';

export interface Connection {
  trafficId: string;
  collectionId: string;
  openedAt: Date;
  closedAt?: Date;
  code?: number;
  reason?: Uint8Array;
  error?: string;
  frameCount: number;
}

interface StoredFrame {
  number: number;
  timestamp: Date;
  fromClient: boolean;
  opcode: number;
  length: number;
  data: Uint8Array;
}

type Milestone = 'websocket:open' | 'websocket:error' | 'websocket:close';

interface Pending {
  milestones: Milestone[];
  frames: StoredFrame[];
  bytes: number;
}

const BUFFER_BYTES = 32 * 1024 * 1024;
const ITEM_BYTES = 300;
const INTERVAL_MS = 50;
const RETRY_MS = 1000;

/** Stores WebSocket frames in batches, and then tells listeners. What finds no room in its buffer is left out. */
export class FrameRecorder {
  private readonly budget = new Budget(BUFFER_BYTES);
  private pending = new Map<Connection, Pending>();
  private running = false;
  private readonly waiting: (() => void)[] = [];
  private wake: (() => void) | undefined;

  constructor(
    private readonly around: { pool: Pool; bus: Bus; log: Logger },
    /** Listeners read a connection's traffic entry, so that is stored first. */
    private readonly storeEntries: () => Promise<void>,
  ) {}

  note(connection: Connection, milestone: Milestone): void {
    this.roomFor(connection, ITEM_BYTES)?.milestones.push(milestone);
  }

  add(connection: Connection, frame: StoredFrame): void {
    this.roomFor(connection, ITEM_BYTES + frame.data.length)?.frames.push(frame);
  }

  /** Resolves once every frame that has passed so far is stored. */
  async flush(): Promise<void> {
    if (!this.running) return;
    await new Promise<void>((resolve) => {
      this.waiting.push(resolve);
      this.wake?.();
    });
  }

  private roomFor(connection: Connection, bytes: number): Pending | undefined {
    if (!this.budget.take(bytes)) return undefined;
    const pending = this.pending.get(connection) ?? { milestones: [], frames: [], bytes: 0 };
    pending.bytes += bytes;
    this.pending.set(connection, pending);
    if (!this.running) void this.run();
    return pending;
  }

  private async run(): Promise<void> {
    const { bus, log } = this.around;
    this.running = true;
    do {
      if (this.waiting.length === 0) {
        await Promise.race([sleep(INTERVAL_MS), new Promise<void>((resolve) => (this.wake = resolve))]);
      }
      const waiting = this.waiting.splice(0);
      // Copied, so that a connection is never stored as closed before its last frames are.
      const batch = [...this.pending].map(([live, pending]): [Connection, Pending] => [{ ...live }, pending]);
      this.pending = new Map();
      if (batch.some(([, { milestones }]) => milestones.length > 0)) await this.storeEntries();
      for (let attempt = 1; !(await this.store(batch, attempt === 1 ? log : undefined)); attempt++)
        await sleep(RETRY_MS);
      for (const [, { bytes }] of batch) this.budget.giveBack(bytes);
      for (const resolve of waiting) resolve();
      const tell = async (events: CollectionEvent[]): Promise<void> => {
        for (const event of events) await bus.publish(collectionEvent, event);
      };
      await Promise.allSettled(batch.map(([connection, pending]) => tell(eventsOf(connection, pending))));
    } while (this.pending.size > 0 || this.waiting.length > 0);
    this.running = false;
  }

  private async store(batch: [Connection, Pending][], log: Logger | undefined): Promise<boolean> {
    const hex = (bytes: Uint8Array): string => `\\x${Buffer.from(bytes).toString('hex')}`;
    const connections = batch.map(([{ reason, ...rest }]) => ({ ...rest, reason: reason && hex(reason) }));
    const frames = batch.flatMap(([{ trafficId }, pending]) =>
      pending.frames.map((frame) => ({ ...frame, trafficId, data: hex(frame.data) })),
    );
    try {
      await this.around.pool.query(
        `WITH connections AS (
           INSERT INTO websocket SELECT * FROM json_populate_recordset(NULL::websocket, $1)
           ON CONFLICT ("trafficId") DO UPDATE SET ("closedAt", code, reason, error, "frameCount") =
             (excluded."closedAt", excluded.code, excluded.reason, excluded.error, excluded."frameCount"))
         INSERT INTO websocket_frame SELECT * FROM json_populate_recordset(NULL::websocket_frame, $2)
         ON CONFLICT DO NOTHING`,
        [JSON.stringify(connections), JSON.stringify(frames)],
      );
      return true;
    } catch (error) {
      log?.warn({ err: error }, 'WebSocket frames cannot be stored just now');
      return false;
    }
  }
}

/** The id of a `websocket:frame` is the traffic entry's, then the numbers of the first and the last new frame. */
function eventsOf(
  { trafficId, collectionId }: Connection,
  { milestones, frames }: Pending,
): CollectionEvent[] {
  const events = milestones.map((type): CollectionEvent => ({ collectionId, type, id: trafficId }));
  const [first, last] = [frames[0], frames.at(-1)];
  if (first && last) {
    const event = {
      collectionId,
      type: 'websocket:frame',
      id: `${trafficId} ${first.number} ${last.number}`,
    };
    events.splice(milestones[0] === 'websocket:open' ? 1 : 0, 0, event);
  }
  return events;
}
