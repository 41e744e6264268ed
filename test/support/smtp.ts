import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { freePort } from './ports';
import { eventually } from './wait';

export interface ReceivedMail {
  /** The envelope's recipients. */
  to: string[];
  from: string;
  subject: string;
  text: string;
  headers: Map<string, unknown>;
}

/** A real SMTP server on a free loopback port, which wants a login. */
export class MailServer {
  readonly password = 'smtp p@ssword';
  readonly received: ReceivedMail[] = [];
  /** Every recipient that a client has named, taken or not. */
  readonly asked: string[] = [];
  /** The status to refuse a recipient with, if any. */
  refuse: (address: string) => number | undefined = () => undefined;
  /** While set, a client that names a recipient gets no answer. */
  stalling = false;
  port = 0;
  private server: SMTPServer | undefined;

  get url() {
    return `smtp://mailer:${encodeURIComponent(this.password)}@127.0.0.1:${this.port}`;
  }

  /** Starts, or starts again on the same port after `stop`. */
  async start() {
    this.port ||= await freePort();
    const server = (this.server = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      disableReverseLookup: true,
      closeTimeout: 100,
      onAuth: ({ username, password }, _session, done) =>
        password === this.password ? done(null, { user: username }) : done(new Error('Wrong password')),
      onRcptTo: ({ address }, _session, done) => {
        this.asked.push(address);
        if (this.stalling) return;
        const responseCode = this.refuse(address);
        done(responseCode ? Object.assign(new Error('Refused'), { responseCode }) : undefined);
      },
      onData: (stream, { envelope }, done) => {
        simpleParser(stream).then(({ from, subject = '', text = '', headers }) => {
          const to = envelope.rcptTo.map(({ address }) => address);
          this.received.push({ to, from: from?.text, subject, text, headers });
          done();
        }, done);
      },
    }));
    // A client that is killed resets its connection.
    server.on('error', () => undefined);
    await new Promise<void>((resolve) => server.listen(this.port, '127.0.0.1', resolve));
    return this;
  }

  /** Waits for the `nth` mail to an address, counted from 1. */
  mailTo(address: string, nth = 1) {
    return eventually(() => {
      const mail = this.received.filter(({ to }) => to.includes(address))[nth - 1];
      if (!mail) throw new Error(`Mail ${nth} to ${address} has not come`);
      return mail;
    });
  }

  async stop() {
    const { server } = this;
    this.server = undefined;
    if (server) await new Promise<void>((resolve) => server.close(resolve));
  }
}
