import { createLogger } from '../../packages/platform/src/logging';
import { queueMail } from '../../packages/platform/src/mail';
import { openQueues } from '../../packages/platform/src/queue';
import { SecretBox } from '../../packages/platform/src/secrets';
import { describeOnBothBackends } from '../support/backends';
import { MailServer } from '../support/smtp';
import { useOwnStack } from '../support/use-stack';
import { eventually } from '../support/wait';

const smtp = new MailServer();
beforeAll(() => smtp.start());
afterAll(() => smtp.stop());

const to = 'colleague@example.test';

beforeEach(() => {
  smtp.received.length = smtp.asked.length = 0;
  smtp.refuse = () => undefined;
});

function useMailQueue(redis?) {
  const stack = useOwnStack(() => ({
    env: {
      UNDERSTUDY_SMTP_URL: smtp.url,
      UNDERSTUDY_MAIL_FROM: 'Mocks <mocks@example.test>',
      UNDERSTUDY_REDIS_URL: redis?.url,
    },
  }));
  let queues;
  beforeAll(() => {
    const log = createLogger('test', { logLevel: 'silent' });
    queues = openQueues({ databaseUrl: stack.databaseUrl, redisUrl: redis?.url }, log);
  });
  afterAll(() => queues.close());
  const post = (fields = {}) =>
    queueMail(queues, new SecretBox(stack.secret), { to, subject: 'Hello', text: 'Welcome', ...fields });
  return { stack, post, queues: () => queues };
}

describeOnBothBackends((redis) => {
  const { stack, post, queues } = useMailQueue(redis);

  test('the job of a killed worker runs again', async () => {
    smtp.stalling = true;
    await post();
    await eventually(() => smtp.asked.length === 1);
    smtp.stalling = false;
    process.kill(stack.pids.worker, 'SIGKILL');
    await smtp.mailTo(to);
    expect(smtp.asked).toEqual([to, to]);
  });

  // The rest is the worker's doing, whichever backend has the job.
  if (redis) return;

  test('a mail arrives as it was written', async () => {
    const fields = { subject: 'Café 🎭', text: `<b>One</b>\n.\nQUIT\n${'long '.repeat(300)}line\n` };
    await post(fields);
    expect(await smtp.mailTo(to)).toMatchObject({
      ...fields,
      to: [to],
      from: '"Mocks" <mocks@example.test>',
    });
  });

  test('what waits in the queue cannot be read', async () => {
    const add = jest.spyOn(queues(), 'addMany');
    await post({ text: 'the-token' });
    expect(add.mock.calls[0][1]).toMatchObject([{ data: { sealed: expect.stringMatching(/^v1\./) } }]);
    expect(JSON.stringify(add.mock.calls[0][1])).not.toMatch(/the-token|colleague/);
    await smtp.mailTo(to);
  });

  test('a subject cannot add a header or a recipient', async () => {
    await post({ subject: 'Hello\r\nBcc: other@example.test\r\n\r\nBody' });
    const mail = await smtp.mailTo(to);
    expect(mail).toMatchObject({
      to: [to],
      text: 'Welcome\n',
      subject: expect.stringContaining('Bcc: other'),
    });
    expect(mail.headers.has('bcc')).toBe(false);
  });

  test.each([`${to}\r\nBcc: other@example.test`, `${to},other@example.test`, `x <${to}>`, `${to}\n`, ''])(
    'the recipient %j is refused',
    (address) => expect(post({ to: address })).rejects.toThrow('one plain address'),
  );

  test('a mail waits for a server that is down, and the log keeps its secrets', async () => {
    await smtp.stop();
    await post({ text: 'the-token' });
    await eventually(() => expect(stack.output()).toMatch(/ECONNREFUSED.*a job failed/));
    await smtp.start();
    await smtp.mailTo(to);
    expect(stack.output()).not.toMatch(/ssword|the-token/);
  });

  test('a passing refusal is tried again, and a final one is not', async () => {
    const gone = 'gone@example.test';
    const asked = (address) => smtp.asked.filter((each) => each === address).length;
    smtp.refuse = (address) => (address === gone ? 550 : asked(to) < 3 ? 451 : undefined);
    await post({ to: gone });
    await post();
    await smtp.mailTo(to);
    expect([asked(gone), asked(to)]).toEqual([1, 3]);
    expect(stack.output()).toMatch(/gone@example.test.*refused a mail for good/);
  });
});
