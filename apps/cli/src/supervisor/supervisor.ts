import { Keeper, type Part, type ToRole } from '@understudy/platform/role';

/** Starts parts in stages, tells the roles what is not ready, and stops the stages in reverse. */
export class Supervisor {
  private readonly stages: Keeper[][] = [];
  private readonly stopping = new AbortController();
  private startingUp = true;

  /** Starts a stage's parts side by side, and resolves when all are ready and `afterReady` is done for each. */
  async start(parts: Part[], afterReady?: (part: Part) => Promise<unknown> | undefined): Promise<void> {
    const stage = parts.map((part) => new Keeper(part, this.stopping.signal, () => this.tellRoles()));
    this.stages.push(stage);
    await Promise.all(stage.map((keeper) => keeper.start().then(() => afterReady?.(keeper.part))));
  }

  /** Until this call the instance is not healthy, though every part may be ready. */
  finishStartUp(): void {
    this.startingUp = false;
    this.tellRoles();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    for (const stage of this.stages.toReversed()) await Promise.all(stage.map((keeper) => keeper.stop()));
  }

  private tellRoles(): void {
    const keepers = this.stages.flat();
    const waitingFor = keepers.filter(({ ready }) => !ready).map(({ part }) => part.name);
    if (this.startingUp) waitingFor.push('start-up');
    const status: ToRole = { type: 'status', waitingFor };
    for (const { child } of keepers) {
      // Sending fails if the role has just died, which its keeper deals with.
      if (child?.connected) child.send(status, () => undefined);
    }
  }
}
