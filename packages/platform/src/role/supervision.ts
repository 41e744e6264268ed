import { z } from 'zod';

/** What a role and its supervisor tell each other over the child process's IPC channel. */
export const fromRole = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ready') }),
  z.object({ type: z.literal('cannot-start'), message: z.string() }),
]);
export type FromRole = z.infer<typeof fromRole>;

export const toRole = z.object({ type: z.literal('status'), waitingFor: z.array(z.string()) });
export type ToRole = z.infer<typeof toRole>;
