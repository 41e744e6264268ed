import { codeOf, messageOf } from '@understudy/platform/config';
import { mailJob, openMail } from '@understudy/platform/mail';
import { createTransport } from 'nodemailer';
import type { WorkerContext } from '../feature';

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

export function sendMail({ config, log, secrets, queues }: WorkerContext): undefined {
  if (config.smtpUrl === undefined) return;
  // Each mail has a connection of its own, so there is nothing to stop.
  const transport = createTransport({ ...TIMEOUTS, url: config.smtpUrl });

  const send = async ({ sealed }: { sealed: string }): Promise<void> => {
    const { to, subject, text } = openMail(secrets, sealed);
    try {
      await transport.sendMail({ from: config.mailFrom, to: { name: '', address: to }, subject, text });
    } catch (error) {
      if (!isRefusedForGood(error)) throw error;
      log.error({ to, cause: messageOf(error) }, 'the SMTP server refused a mail for good');
    }
  };
  queues.work(mailJob, send, { concurrency: 4 });
}

/** A refused login is not among these: the operator can mend it while the mail waits. */
function isRefusedForGood(error: unknown): boolean {
  const status = error instanceof Error && 'responseCode' in error ? Number(error.responseCode) : 0;
  return status >= 550 && codeOf(error) !== 'EAUTH';
}
