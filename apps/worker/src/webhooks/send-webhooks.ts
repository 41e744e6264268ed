import { messageOf } from '@understudy/platform/config';
import { OutboundConnections } from '@understudy/platform/egress';
import { SHARED_JOB_MS, type Timer, Timers, WEBHOOK_TIMERS } from '@understudy/platform/webhooks';
import type { Feature } from '../feature';
import { WebhookSender } from './sender';
import { Dispatcher } from './dispatcher';
import { Lanes, MAX_WAITING } from './lanes';
import { DeliveryStore } from './delivery-store';
import { deleteExpired } from './retention';

const SWEEP_MS = 1000;
/** Longer than a timer that works is ever late, and than a webhook waits for the one before it. */
const OVERDUE_MS = 1000;
const RETENTION_EVERY_MS = 600_000;
/** An attempt that outlasts this is made again by another worker. */
const DRAIN_MS = 10_000;

export const sendWebhooks: Feature = (context) => {
  const { config, log, pool, queues } = context;
  const store = new DeliveryStore(pool);
  const timers = new Timers(queues, log);
  const complain = (error: unknown): void => log.warn({ cause: messageOf(error) }, 'webhooks are held up');

  const lanes = new Lanes((timer) => dispatcher.dispatch(timer).catch(complain));
  const plan = (timer: Timer): void => {
    const leftMs = timer.dueAtMs - Date.now();
    if (leftMs > SHARED_JOB_MS) void timers.set(timer);
    else if (leftMs > 0) setTimeout(plan, leftMs, timer);
    else lanes.add(timer);
  };
  const dispatcher: Dispatcher = new Dispatcher(
    context,
    store,
    new WebhookSender(new OutboundConnections(config)),
    plan,
  );

  // A job ends as soon as its timers are in hand, so no receiver holds up the queue.
  queues.work(
    WEBHOOK_TIMERS,
    (due) => {
      due.forEach(plan);
      return Promise.resolve();
    },
    { concurrency: 4 },
  );
  queues.every('webhooks.retention', RETENTION_EVERY_MS, () => deleteExpired(pool));
  // A laptop's Understudy may never run for that long.
  deleteExpired(pool).catch(complain);

  // On a timer of its own, as it must work while the queue does not.
  let sweeping: Promise<void> | undefined;
  const sweeper = setInterval(() => {
    sweeping ??= store
      .overdue(new Date(Date.now() - OVERDUE_MS), MAX_WAITING)
      .then((overdue) => overdue.forEach((timer) => lanes.add(timer)), complain)
      .finally(() => (sweeping = undefined));
  }, SWEEP_MS);

  return {
    async stop() {
      clearInterval(sweeper);
      await Promise.race([lanes.close(), new Promise((resolve) => setTimeout(resolve, DRAIN_MS))]);
    },
  };
};
