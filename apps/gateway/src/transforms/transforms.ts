import { type Body, Refusal } from '@understudy/core';
import { Turns } from '@understudy/platform/turns';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { SandboxThread } from './sandbox-thread';

const THREADS = 3;
const UNREADABLE_BYTE = '\ufffd';

/**
 * Runs users' `transformBody` functions. A collection has one running at a time, and then goes to the back of
 * the line for a thread, so one that spins cannot keep another's waiting for long.
 */
export class Transforms {
  private readonly idle = Array.from({ length: THREADS }, () => new SandboxThread());
  private readonly waitingForThread: ((thread: SandboxThread) => void)[] = [];
  private readonly turns = new Turns();

  /** Undefined when the function gave back the text that it was given, so that the bytes can stay as they are. */
  async run(exchange: Exchange, source: string, body: Body): Promise<string | undefined> {
    const { collection, held } = exchange;
    held.take(exchange);
    const text = await this.turns.take(collection.id, () => this.onThread(exchange, source, body));
    if (text === body.text) return undefined;
    if (text.includes(UNREADABLE_BYTE) && body.isBinary) {
      throw failed('the body is binary, and editing it as text would damage it; narrow the rule');
    }
    return text;
  }

  private async onThread(exchange: Exchange, source: string, { text }: Body): Promise<string> {
    if (exchange.callerLeft) throw new CallerLeft();
    const { bodyBytes: maxLength, jsonDepth: maxJsonDepth } = exchange.limits;
    const thread =
      this.idle.pop() ?? (await new Promise<SandboxThread>((resolve) => this.waitingForThread.push(resolve)));
    const outcome = await thread.run({ source, text, maxLength, maxJsonDepth }).finally(() => {
      const next = this.waitingForThread.shift();
      if (next) next(thread);
      else this.idle.push(thread);
    });
    if ('text' in outcome) return outcome.text;
    throw failed(outcome.failure);
  }
}

/** The function's own words could quote a secret that an earlier edit put in the body. */
function failed(cause: string): Refusal {
  return new Refusal('TRANSFORM_FAILED', "A rule's transformBody failed. The traffic entry says why.", {
    cause,
  });
}
