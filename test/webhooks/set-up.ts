import { signUp, succeeded } from '../support/api';
import type { Instance } from '../support/instance';
import { startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';

export const paying = (webhooks: object[], config = {}, path = '/pay') => ({
  match: { path },
  action: 'mock',
  config: { ...config, webhooks },
});

/** A new organization with a collection, and a receiver that is on its allowlist. */
export async function setUp(stack: Instance, ...receiving: Parameters<typeof startUpstream>) {
  const [owner, receiver] = await Promise.all([signUp(stack), startUpstream(...receiving)]);
  const allow = async (pattern: string) =>
    succeeded(await owner.post(`${owner.orgPath}/allowlist`, { pattern }));
  const entry = await allow(receiver.url);
  const collection = await owner.createCollection();
  const log = `${collection.path}/deliveries`;
  /** Oldest first. */
  const deliveries = async () => succeeded(await owner.get(`${log}?limit=1000`)).items.reverse();
  return {
    owner,
    receiver,
    allow,
    entry,
    collection,
    log,
    deliveries,
    /** Adds a mock of `/pay`. A webhook's `path` is one at the receiver. */
    mock: (webhooks, config = {}, mockPath?: string) =>
      collection.addRule(
        paying(
          webhooks.map(({ path = '/', ...webhook }) => ({ url: receiver.url + path, ...webhook })),
          config,
          mockPath,
        ),
      ),
    pay: (body?: unknown, headers = {}) => collection.call('POST', '/pay', body, headers),
    async arrivals(count: number, timeoutMs?: number) {
      await eventually(() => receiver.received.length >= count, { timeoutMs });
      return receiver.received;
    },
    /** Waits until the deliveries, oldest first, are in these states. */
    reach: (...states: string[]) =>
      eventually(async () => {
        const items = await deliveries();
        expect(items.map(({ state }) => state)).toEqual(states);
        return items;
      }),
  };
}

export const answering = (status: number) => (response) => response.writeHead(status).end();

/** No webhook is sent until `work` is done, however long that takes. */
export async function beforeAnyIsSent<T>(stack: Instance, work: () => Promise<T>): Promise<T> {
  const { worker } = stack.pids;
  process.kill(worker, 'SIGSTOP');
  return work().finally(() => process.kill(worker, 'SIGCONT'));
}
