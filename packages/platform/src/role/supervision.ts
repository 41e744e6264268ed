import { z } from 'zod';

/** The variable that marks a supervisor's child. An IPC channel proves nothing: pm2 opens one too. */
export const SUPERVISED = 'UNDERSTUDY_SUPERVISED';

/** SIGHUP comes when the terminal is closed. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** What a role and its supervisor tell each other over the child process's IPC channel. */
export const fromRole = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ready') }),
  z.object({ type: z.literal('cannot-start'), message: z.string() }),
]);
export type FromRole = z.infer<typeof fromRole>;

export const toRole = z.object({ type: z.literal('status'), waitingFor: z.array(z.string()) });
export type ToRole = z.infer<typeof toRole>;
