// A second copy of the API, in a thread, answers the requests that would keep the main one from everybody else.
// A request goes there whole, since reading its body and writing its reply are much of the work.
import { Worker, parentPort } from 'node:worker_threads';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';

/** It takes about a second to start, and 100 MB to keep. */
const IDLE_MS = 300_000;

const bytesSchema = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const headersSchema = z.record(z.string(), z.union([z.string(), z.number(), z.array(z.string())]).optional());

const requestSchema = z.object({
  id: z.string(),
  method: z.enum(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE']),
  url: z.string(),
  headers: headersSchema,
  body: bytesSchema.optional(),
});
type ThreadRequest = Omit<z.infer<typeof requestSchema>, 'method'> & { method: string };

const replySchema = z.object({ id: z.string(), status: z.int(), headers: headersSchema, body: bytesSchema });
type ThreadReply = z.infer<typeof replySchema>;

/** Carries the id that the caller is given, which the thread's log must use. */
export const REQUEST_ID_HEADER = 'x-request-id';

export class HeavyThread {
  private worker: Worker | undefined;
  private idle: NodeJS.Timeout | undefined;
  private readonly waiting = new Map<
    string,
    { resolve: (reply: ThreadReply) => void; reject: (error: Error) => void }
  >();

  async ask(request: ThreadRequest): Promise<ThreadReply> {
    clearTimeout(this.idle);
    try {
      return await new Promise((resolve, reject) => {
        this.waiting.set(request.id, { resolve, reject });
        (this.worker ??= this.start()).postMessage(request);
      });
    } finally {
      this.waiting.delete(request.id);
      if (this.waiting.size === 0) this.idle = setTimeout(() => void this.stop(), IDLE_MS).unref();
    }
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private start(): Worker {
    // This very bundle, whose `main.ts` sees that it is in a thread.
    const worker = new Worker(import.meta.filename);
    worker.on('message', (message) => {
      const reply = replySchema.parse(message);
      this.waiting.get(reply.id)?.resolve(reply);
    });
    const fail = (cause: unknown): void => {
      if (this.worker !== worker) return;
      this.worker = undefined;
      const error = new Error('The thread for large requests has ended', { cause });
      for (const { reject } of this.waiting.values()) reject(error);
    };
    return worker.on('error', fail).on('exit', fail);
  }
}

/** The thread's side. Requests that were sent while it was starting have waited in the port. */
export function answerMainThread(fastify: FastifyInstance): void {
  const answer = async ({
    id,
    method,
    url,
    headers,
    body,
  }: z.infer<typeof requestSchema>): Promise<ThreadReply> => {
    const payload = body && Buffer.from(body.buffer, body.byteOffset, body.length);
    const reply = await fastify.inject({
      method,
      url,
      payload,
      headers: { ...headers, [REQUEST_ID_HEADER]: id },
    });
    return { id, status: reply.statusCode, headers: reply.headers, body: reply.rawPayload };
  };
  parentPort?.on('message', (message) => {
    void answer(requestSchema.parse(message)).then((reply) => parentPort?.postMessage(reply));
  });
}
