import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { type Job, type Outcome, TIME_LIMIT_MS, outcomeSchema } from './protocol';

/** QuickJS cannot be interrupted within some of its built-in functions, so past this the thread is ended. */
const HARD_LIMIT_MS = 1500;

/** A thread that runs one transform at a time. It starts when it is first needed, and again after it was ended. */
export class SandboxThread {
  private worker: Worker | undefined;

  async run(job: Job): Promise<Outcome> {
    try {
      const worker = this.worker ?? (await this.start());
      worker.postMessage(job);
      const replies: unknown[] = await once(worker, 'message', {
        signal: AbortSignal.timeout(HARD_LIMIT_MS),
      });
      return outcomeSchema.parse(replies[0]);
    } catch (error) {
      void this.worker?.terminate();
      this.worker = undefined;
      if (!(error instanceof Error) || error.name !== 'AbortError') throw error;
      return { failure: `it ran for more than ${TIME_LIMIT_MS} ms` };
    }
  }

  private async start(): Promise<Worker> {
    const worker = (this.worker = new Worker(new URL('sandbox.js', import.meta.url), { env: {} }));
    // A job in hand hears of an error through its own wait.
    worker.on('error', () => undefined).unref();
    await once(worker, 'message');
    return worker;
  }
}
