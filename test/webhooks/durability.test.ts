import { describeOnBothBackends } from '../support/backends';
import { query } from '../support/database';
import { sized } from '../support/size';
import { closeUpstreams } from '../support/upstream';
import { useEmbeddedStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { setUp } from './set-up';

afterEach(closeUpstreams);

describeOnBothBackends((redis) => {
  const stack = useEmbeddedStack(() => ({ env: { UNDERSTUDY_REDIS_URL: redis?.url } }));

  test('webhooks outlive the whole stack, and a Redis that forgets', async () => {
    const { mock, pay, arrivals } = await setUp(stack);
    await mock([{ path: '/1', delayMs: 200 }, { path: '/2' }]);
    // Frozen, so that the webhooks are still waiting at the kill.
    process.kill(stack.pids.worker, 'SIGSTOP');
    await pay();
    await stack.kill();
    await redis?.restart({ empty: true });
    await stack.start();
    expect((await arrivals(2)).map(({ url }) => url)).toEqual(['/1', '/2']);
  });

  if (redis) {
    test('webhooks go while Redis is down', async () => {
      const { mock, pay, arrivals } = await setUp(stack);
      await mock([{}]);
      await pay();
      await arrivals(1);
      await redis.kill();
      expect((await pay()).status).toBe(200);
      await arrivals(2).finally(() => redis.start());
    });
    return;
  }

  test('each answered request gets its webhook, with gateway and worker killed midway', async () => {
    const count = sized({ small: 100, full: 500 });
    // Slow to answer, so that the kill finds attempts in flight.
    const { mock, pay, receiver, deliveries } = await setUp(stack, (response) =>
      setTimeout(() => response.end(), 100),
    );
    await mock([{ delayMs: 100, body: "{{$resBody['id']}} {{$unixMs}}" }], {
      body: { id: '{{$randomUUID}}' },
    });

    const answered: string[] = [];
    let killed = false;
    const { gateway, worker } = stack.pids;
    const caller = async () => {
      while (answered.length < count) {
        answered.push(await eventually(async () => (await pay()).body.id ?? false, { timeoutMs: 40_000 }));
        if (killed || answered.length < count / 2) continue;
        killed = true;
        for (const pid of [gateway, worker]) process.kill(pid!, 'SIGKILL');
      }
    };
    await Promise.all(Array.from({ length: 10 }, caller));
    await eventually(async () => (await deliveries()).every(({ state }) => state === 'delivered'), {
      timeoutMs: 60_000,
      intervalMs: 500,
    });

    const chargeOf = ({ body }) => `${body}`.split(' ')[0];
    const charges = new Set(receiver.received.map(chargeOf));
    expect(answered.filter((id) => !charges.has(id))).toEqual([]);
    const messages = new Set(
      receiver.received.map(({ headers, body }) => `${headers['webhook-id']} ${body}`),
    );
    expect(messages.size).toBe(charges.size);
    expect(stack.pids.worker).not.toBe(worker);
  }, 150_000);

  test("a finished delivery is kept for its collection's retentionDays", async () => {
    const { mock, pay, reach, collection } = await setUp(stack);
    await collection.update({ settings: { retentionDays: 3 } });
    await mock([{}, {}, { delayMs: 86_400_000 }]);
    await pay();
    const [old, recent] = await reach('delivered', 'delivered', 'scheduled');
    const age = `UPDATE delivery SET "finishedAt" = now() - $2 * interval '1 day' WHERE id = $1`;
    await query(stack.databaseUrl, age, [old.id, 4]);
    await query(stack.databaseUrl, age, [recent.id, 2]);
    await stack.startRole('worker');
    expect((await reach('delivered', 'scheduled'))[0].id).toBe(recent.id);
  });

  test('the outbound guard applies to a host on the allowlist', async () => {
    await stack.restart({ env: { UNDERSTUDY_PUBLIC_URL: stack.apiUrl } });
    const { mock, collection, reach, receiver } = await setUp(stack);
    await mock([{}]);
    await fetch(`${stack.gatewayUrl}/c/${collection.subdomain}/pay`);
    const [{ attempts }] = await reach('failed');
    expect(attempts).toMatchObject([{ error: expect.stringContaining('UNDERSTUDY_EGRESS_ALLOW') }]);
    expect(receiver.connections()).toBe(0);
  });
});
