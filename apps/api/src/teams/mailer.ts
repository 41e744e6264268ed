import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { Invitation, IssuedInvitation } from '@understudy/core/api';
import { queueMail } from '@understudy/platform/mail';
import { JobQueues } from '@understudy/platform/queue';
import { Runtime } from '../runtime';

/** The mail that Understudy sends to people. It is plain text, so that a name cannot become markup. */
@Injectable()
export class Mailer {
  constructor(
    private readonly runtime: Runtime,
    private readonly queues: JobQueues,
  ) {}

  get canMail(): boolean {
    return this.runtime.config.smtpUrl !== undefined;
  }

  requireMail(otherWay: string): void {
    if (this.canMail) return;
    throw new Refusal(
      'CONFLICT',
      `This Understudy sends no mail (UNDERSTUDY_SMTP_URL is not set). ${otherWay}`,
    );
  }

  async invite(
    { email, role, invitedBy }: Invitation,
    orgName: string,
    token: string,
  ): Promise<Pick<IssuedInvitation, 'url' | 'mailQueued'>> {
    const url = this.link('invite', token);
    const org = oneLine(orgName);
    const inviter = invitedBy.name ? `${oneLine(invitedBy.name)} (${invitedBy.email})` : invitedBy.email;
    const mailQueued = await this.send(email, `Join ${org} on Understudy`, [
      `${inviter} has invited you to ${org} on Understudy, with the role of ${role}.`,
      url,
      `The link works once, for seven days, and only for ${email}. If you did not expect it, ignore this mail.`,
    ]);
    return { url, mailQueued };
  }

  async reset(email: string, token: string): Promise<void> {
    await this.send(email, 'Reset your Understudy password', [
      `Someone asked to reset the password of ${email}. To choose a new one, open this link:`,
      this.link('reset', token),
      'It works once, for an hour. If you did not ask, ignore this mail: your password stays as it is.',
    ]);
  }

  /** Whether the mail is on its way. */
  verifyEmail(email: string, token: string): Promise<boolean> {
    return this.send(email, 'Verify your address for Understudy', [
      `An Understudy account was made for ${email}. If that was you, open this link and enter its password:`,
      this.link('verify-email', token),
      'It works for a day. If it was not you, ignore this mail, or take the account over by resetting its password.',
    ]);
  }

  /** Never from a request's Host header, which whoever asks for a reset could point at their own server. */
  private link(page: 'invite' | 'reset' | 'verify-email', token: string): string {
    const { publicUrl, port } = this.runtime.config;
    return `${publicUrl ?? `http://localhost:${port}`}/${page}/${token}`;
  }

  /** Whether the mail is on its way. Never rejects. */
  private async send(to: string, subject: string, paragraphs: string[]): Promise<boolean> {
    if (!this.canMail) return false;
    try {
      await queueMail(this.queues, this.runtime.secrets, {
        to,
        subject,
        text: `${paragraphs.join('\n\n')}\n`,
      });
      return true;
    } catch (error) {
      this.runtime.log.error({ err: error }, 'a mail could not be queued');
      return false;
    }
  }
}

/** So that a name cannot pass for a paragraph of ours. */
function oneLine(name: string): string {
  return name.replace(/[\s\p{Cc}]+/gu, ' ');
}
