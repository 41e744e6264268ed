import { type ChildProcess, fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { type Reading, sumOf } from '@understudy/platform/metrics';
import { Keeper, SUPERVISED, letRoleStart, roleIsReady } from '@understudy/platform/role';
import { ChildLink } from './child-link';
import { CHILD_FLAG } from './messages';

interface Surroundings {
  /** Serves a connection in this process. */
  accept: (socket: Socket) => void;
  /** Takes the process of that number off the roster, so that writes do not wait for a dead one. */
  forget: (number: number) => Promise<void>;
}

/** The other gateway processes, as the one that has the port sees them. `node:cluster` would leave that one idle. */
export class Children {
  private readonly stopping = new AbortController();
  private readonly keepers: Keeper[];
  /** Of those that are ready. */
  private links: ChildLink[] = [];
  /** The counters of those that have died, so that no sum ever falls. */
  private retired: Reading[] = [];
  private turn = 0;

  constructor(
    count: number,
    private readonly around: Surroundings,
  ) {
    this.keepers = Array.from({ length: count }, (_, at) => this.keeperOf(at + 2));
  }

  /** Resolves once all are ready. */
  async start(): Promise<void> {
    await Promise.all(this.keepers.map((keeper) => keeper.start()));
  }

  /** Gives connections to each process in turn, this one included. */
  route(socket: Socket): void {
    this.turn = (this.turn + 1) % (this.links.length + 1);
    const link = this.links[this.turn];
    if (link?.hasRoom) link.handOver(socket);
    else this.around.accept(socket);
  }

  async readMetrics(): Promise<Reading[]> {
    await Promise.all(this.links.map((link) => link.refreshMetrics()));
    return [...this.retired, ...this.links.flatMap(({ readings }) => readings)];
  }

  /** Resolves once all have drained and ended. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.keepers.map((keeper) => keeper.stop()));
  }

  private keeperOf(number: number): Keeper {
    const name = `gateway's process ${number}`;
    return new Keeper(
      {
        name,
        stopSignal: 'SIGTERM',
        prepare: () => this.around.forget(number),
        launch() {
          const child = fork(import.meta.filename, [`${CHILD_FLAG}${number}`], {
            env: { ...process.env, [SUPERVISED]: '1', UNDERSTUDY_OPS_PORT: '' },
            stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
          });
          return letRoleStart(child, name);
        },
        ready: (child) => roleIsReady(child, name).then(() => this.link(child)),
      },
      this.stopping.signal,
    );
  }

  private link(child: ChildProcess): void {
    const link = new ChildLink(child, (socket) => this.route(socket));
    this.links.push(link);
    child.once('close', () => {
      this.links = this.links.filter((other) => other !== link);
      this.retired = sumOf([...this.retired, ...link.readings.filter(({ type }) => type === 'counter')]);
    });
  }
}
