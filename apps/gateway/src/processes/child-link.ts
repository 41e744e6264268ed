import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Reading } from '@understudy/platform/metrics';
import { type ToChild, fromChild } from './messages';

/** A child that is this far behind is passed over. */
const MAX_IN_TRANSIT = 128;
/** Node drops a socket that a child has no descriptor for, and tells nobody. */
const TRANSIT_MS = 30_000;
const METRICS_MS = 1000;

/** The first process's side of one child, for as long as that lives. */
export class ChildLink {
  /** The latest that it reported. */
  readings: Reading[] = [];
  private readonly inTransit = new Map<number, { socket: Socket; deadline: NodeJS.Timeout }>();
  private readonly awaitingMetrics = new Set<() => void>();
  private nextId = 0;
  private isDraining = false;

  /** `reroute` gets the connections that were on their way when it died. */
  constructor(
    private readonly child: ChildProcess,
    reroute: (socket: Socket) => void,
  ) {
    child.on('message', (raw) => this.hear(raw));
    child.once('close', () => {
      this.isDraining = true;
      for (const id of this.inTransit.keys()) {
        const socket = this.settle(id);
        if (socket) reroute(socket);
      }
    });
  }

  get hasRoom(): boolean {
    return this.child.connected && !this.isDraining && this.inTransit.size < MAX_IN_TRANSIT;
  }

  /** The socket must be paused. This process keeps it open, unread, until the child says that it has it. */
  handOver(socket: Socket): void {
    const id = this.nextId++;
    this.inTransit.set(id, { socket, deadline: setTimeout(() => this.settle(id)?.destroy(), TRANSIT_MS) });
    this.child.send(
      { type: 'connection', id } satisfies ToChild,
      socket,
      { keepOpen: true },
      () => undefined,
    );
  }

  /** A child that is slow to answer keeps its last readings. */
  refreshMetrics(): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        clearTimeout(deadline);
        this.awaitingMetrics.delete(done);
        resolve();
      };
      const deadline = setTimeout(done, METRICS_MS);
      this.awaitingMetrics.add(done);
      this.child.send({ type: 'read-metrics' } satisfies ToChild, () => undefined);
    });
  }

  private hear(raw: unknown): void {
    const { data: message } = fromChild.safeParse(raw);
    if (message?.type === 'accepted') this.settle(message.id)?.destroy();
    if (message?.type === 'draining') this.isDraining = true;
    if (message?.type !== 'metrics') return;
    this.readings = message.readings;
    for (const done of this.awaitingMetrics) done();
  }

  private settle(id: number): Socket | undefined {
    const sent = this.inTransit.get(id);
    this.inTransit.delete(id);
    clearTimeout(sent?.deadline);
    return sent?.socket;
  }
}
