import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import { Turns } from '@understudy/platform/turns';
import { invalid } from '../http/refusals';
import { type Job, type ReadFile, outcomeSchema } from './protocol';

const TIME_LIMIT_SECONDS = 120;
const MEMORY_LIMIT_MIB = 1536;
const MAX_WAITING_IN_AN_ORG = 10;
const THREADS = ['first', 'second'];

/** Reads files in other threads. An organization has one read at a time, so it cannot keep others waiting long. */
@Injectable()
export class FileReaders {
  private readonly orgs = new Turns();
  private readonly threads = new Turns();

  read(orgId: string, job: Job): Promise<ReadFile> {
    if (this.orgs.lengthOf(orgId) >= MAX_WAITING_IN_AN_ORG) {
      const message = `Your organization has ${MAX_WAITING_IN_AN_ORG} imports under way. Wait for them to end.`;
      throw new Refusal('RATE_LIMITED', message, { retryAfterSeconds: 5 });
    }
    return this.orgs.take(orgId, () => {
      const idlest = THREADS.reduce((a, b) => (this.threads.lengthOf(b) < this.threads.lengthOf(a) ? b : a));
      return this.threads.take(idlest, () => readInThread(job));
    });
  }
}

async function readInThread(job: Job): Promise<ReadFile> {
  const worker = new Worker(new URL('import-reader.js', import.meta.url), {
    workerData: job,
    env: {},
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MIB },
  });
  // The wait below hears of an error for as long as it matters.
  worker.on('error', () => undefined).unref();
  try {
    const signal = AbortSignal.timeout(TIME_LIMIT_SECONDS * 1000);
    const replies: unknown[] = await once(worker, 'message', { signal });
    const outcome = outcomeSchema.parse(replies[0]);
    if (!('code' in outcome)) return outcome;
    const { code, message } = outcome;
    throw code === 'VALIDATION_FAILED' ? invalid([{ path: '', message }]) : new Refusal(code, message);
  } catch (error) {
    const limit = limitPassed(error);
    if (limit === undefined) throw error;
    const mend = 'Import a part of it, or, if it is YAML, convert it to JSON.';
    throw new Refusal('BODY_TOO_LARGE', `Reading the file took more than ${limit}. ${mend}`, {
      cause: error,
    });
  } finally {
    void worker.terminate();
  }
}

function limitPassed(error: unknown): string | undefined {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  if (code === 'ABORT_ERR') return `${TIME_LIMIT_SECONDS} seconds`;
  return code === 'ERR_WORKER_OUT_OF_MEMORY' ? `${MEMORY_LIMIT_MIB} MiB of memory` : undefined;
}
