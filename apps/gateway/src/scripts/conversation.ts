import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Body,
  Call,
  type Closing,
  type Script,
  type Step,
  type TemplateScope,
  stepsFor,
} from '@understudy/core';
import type { Exchange } from '../exchange/exchange';

/** While this many messages are still being answered, no further ones are read. */
const MAX_ANSWERING = 1000;

/** The connection that a script is played on. */
export interface Line {
  /** Text is a rendered template. False asks for a wait for `resume`. */
  send(content: string | Uint8Array): boolean;
  close(closing: Closing): void;
  fail(error: unknown): void;
}

/** Plays a script. Each list of steps keeps its own time, so that a slow answer does not hold up the next. */
export class Conversation {
  private readonly stopping = new AbortController();
  private readonly playing = new Set<Promise<void>>();
  private heldBytes = 0;
  /** Set while the caller is not reading. */
  private blocked: { until: Promise<void>; release(): void } | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly script: Script,
    private readonly line: Line,
  ) {
    setMaxListeners(0, this.stopping.signal);
  }

  open(): void {
    const { onOpen, every } = this.script;
    this.track(this.play(onOpen, this.scopeFor(this.exchange.edited.body)), 0);
    if (every) this.guard(this.repeat(every.intervalMs, every.steps)).catch(() => undefined);
  }

  /** `bytes` is the size of the message, which is held until it has been answered. An echo sends `asSent` if it is given. */
  hear(message: Body, bytes: number, asSent?: string | Uint8Array): void {
    const answer = async (): Promise<void> => {
      const scope = this.scopeFor(message);
      await this.play(stepsFor(this.script, scope.call), scope, asSent);
    };
    if (!this.stopping.signal.aborted) this.track(answer(), bytes);
  }

  /** Resolves once another message may be read. */
  room(): Promise<void> {
    return this.until(
      () => this.playing.size < MAX_ANSWERING && this.heldBytes <= this.exchange.limits.bodyBytes,
    );
  }

  /** Resolves once all has been said. */
  silence(): Promise<void> {
    return this.until(() => this.playing.size === 0);
  }

  /** The caller is reading again. */
  resume(): void {
    this.blocked?.release();
    this.blocked = undefined;
  }

  stop(): void {
    this.stopping.abort();
    this.resume();
  }

  private async until(holds: () => boolean): Promise<void> {
    while (!holds()) await new Promise<void>((resolve) => (this.wake = resolve));
  }

  private track(play: Promise<void>, bytes: number): void {
    const playing = this.guard(play).finally(() => {
      this.playing.delete(playing);
      this.heldBytes -= bytes;
      this.wake?.();
    });
    this.playing.add(playing);
    this.heldBytes += bytes;
  }

  private guard(play: Promise<void>): Promise<void> {
    return play.catch((error: unknown) => {
      if (this.stopping.signal.aborted) return;
      this.stop();
      this.line.fail(error);
    });
  }

  /** Each round counts from when the one before was due, and none is made up for. */
  private async repeat(intervalMs: number, steps: Step[]): Promise<void> {
    for (let dueAt = performance.now(); ;) {
      dueAt = Math.max(dueAt + intervalMs, performance.now());
      await this.sleep(dueAt - performance.now());
      await this.play(steps, this.scopeFor(undefined));
    }
  }

  private async play(steps: Step[], scope: TemplateScope, asSent?: string | Uint8Array): Promise<void> {
    for (const step of steps) {
      if (step.delayMs > 0) await this.sleep(step.delayMs);
      while (this.blocked) await this.blocked.until;
      if (this.stopping.signal.aborted) return;
      if (step.kind === 'close') {
        this.stop();
        this.line.close(step);
      } else {
        const content = step.isEcho ? (asSent ?? step.content) : step.content;
        const rendered =
          typeof content === 'object' && 'render' in content
            ? content.render({ ...scope, nowMs: Date.now() }, undefined)
            : content;
        if (!this.line.send(rendered)) this.block();
      }
    }
  }

  private block(): void {
    let release = (): void => undefined;
    const until = new Promise<void>((resolve) => (release = resolve));
    this.blocked = { until, release };
  }

  /** A timer can fire a millisecond early. */
  private sleep(ms: number): Promise<void> {
    return sleep(Math.ceil(ms) + 1, undefined, { signal: this.stopping.signal });
  }

  /** Each message has a call of its own, and so its own budgets for matching and rendering. */
  private scopeFor(message: Body | undefined): TemplateScope {
    const { edited } = this.exchange;
    const { method, rawPath, search, headers, direction, target, session } = edited;
    const call = new Call({
      method,
      pathAndQuery: rawPath + search,
      headers,
      direction,
      target,
      session,
      atMs: Date.now(),
    });
    call.body = message;
    return { ...this.exchange.templateScope(), call };
  }
}
