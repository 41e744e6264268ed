// What `start()` and the supervisor that it starts tell each other, over the child process's IPC channel.
import { z } from 'zod';

export const TEMPORARY_COMMAND = 'temporary';
/** The supervisor deletes its folder, and so takes no other. */
export const TEMPORARY_PREFIX = 'understudy-temporary-';

export const fromSupervisor = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('ready'),
    url: z.string(),
    gatewayUrl: z.string(),
    token: z.string(),
    org: z.string(),
    login: z.object({ email: z.string(), password: z.string() }),
  }),
  z.object({ type: z.literal('failed'), message: z.string() }),
  z.object({ type: z.literal('pushed'), collection: z.string(), failure: z.string().optional() }),
]);
export type FromSupervisor = z.infer<typeof fromSupervisor>;

export const toSupervisor = z.object({ type: z.literal('push'), collection: z.string(), folder: z.string() });
export type ToSupervisor = z.infer<typeof toSupervisor>;
