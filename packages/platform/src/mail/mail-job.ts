import { z } from 'zod';
import type { JobKind, JobQueues } from '../queue';
import type { SecretBox } from '../secrets';

/** Nothing that could end a header or an SMTP command, or name a second recipient. */
const ONE_ADDRESS = /^[^\s\p{Cc}<>(),;:"@]+@[^\s\p{Cc}<>(),;:"@]+$/u;

const mail = z.object({
  to: z.string().max(320).regex(ONE_ADDRESS, 'Mail goes to one plain address'),
  subject: z.string(),
  text: z.string(),
});
export type Mail = z.infer<typeof mail>;

/** The waits double from a second, so the last attempt comes about nine hours after the first. */
const RETRIES = { attempts: 16, backoffMs: 1000 };

/** Sealed, as mail holds the tokens of invitations and resets. */
export const mailJob: JobKind<{ sealed: string }> = {
  name: 'mail',
  schema: z.object({ sealed: z.string() }),
};

/** Call only if `config.smtpUrl` is set: otherwise no worker takes mail. Rejects if it cannot be stored. */
export async function queueMail(queues: JobQueues, secrets: SecretBox, message: Mail): Promise<void> {
  await queues.add(mailJob, { sealed: secrets.seal(JSON.stringify(mail.parse(message))) }, RETRIES);
}

export function openMail(secrets: SecretBox, sealed: string): Mail {
  return mail.parse(JSON.parse(secrets.open(sealed)));
}
