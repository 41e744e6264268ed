import type { ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../config';
import { type Part, endOf } from './part';

const FIRST_BACK_OFF_MS = 100;
const MAX_BACK_OFF_MS = 10_000;
/** A part that has run for this long was not in a crash loop, and its back-off starts afresh. */
const STABLE_AFTER_MS = 30_000;
/** Longer than a role gives itself to drain. */
const STOP_DEADLINE_MS = 20_000;

/** Keeps one part running. */
export class Keeper {
  ready = false;
  child: ChildProcess | undefined;
  private backOffMs = FIRST_BACK_OFF_MS;

  constructor(
    readonly part: Part,
    private readonly stopping: AbortSignal,
    private readonly onChange?: () => void,
  ) {}

  /** A first launch that fails is not retried: the operator is there to read why. */
  async start(): Promise<void> {
    void this.watch(await this.launch());
  }

  /** Call once `stopping` is aborted. */
  async stop(): Promise<void> {
    const { child } = this;
    if (!child) return;
    child.kill(this.part.stopSignal);
    const deadline = setTimeout(() => child.kill('SIGKILL'), STOP_DEADLINE_MS);
    await endOf(child);
    clearTimeout(deadline);
  }

  private async launch(): Promise<ChildProcess> {
    await this.part.prepare?.();
    this.stopping.throwIfAborted();
    const child = (this.child = this.part.launch());
    await this.part.ready(child);
    this.setReady(true);
    return child;
  }

  private async watch(child: ChildProcess): Promise<void> {
    const since = Date.now();
    const end = await endOf(child);
    this.setReady(false);
    if (Date.now() - since > STABLE_AFTER_MS) this.backOffMs = FIRST_BACK_OFF_MS;

    let trouble = `The ${this.part.name} stopped (${end}).`;
    // Ctrl-C reaches a role as soon as it reaches us, so the wait comes before the complaint.
    while (await this.backOff()) {
      console.error(`${trouble} Starting it again.`);
      try {
        await this.start();
        console.error(`The ${this.part.name} is back.`);
        return;
      } catch (error) {
        trouble = messageOf(error);
      }
    }
  }

  /** False if everything is stopping. */
  private backOff(): Promise<boolean> {
    const delayMs = this.backOffMs;
    this.backOffMs = Math.min(delayMs * 2, MAX_BACK_OFF_MS);
    return sleep(delayMs, true, { signal: this.stopping }).catch(() => false);
  }

  private setReady(ready: boolean): void {
    this.ready = ready;
    this.onChange?.();
  }
}
