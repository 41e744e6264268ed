// How long one tenant's calls take while another works on 20,000 rules.
import { type Reply, send, signUp, succeeded } from '../test/support/api';
import { BUILT_CLI } from '../test/support/command';
import { chargeMock } from './harness/charge';
import { onAllCores, withAllCores } from './harness/cores';
import type { Finding } from './harness/findings';
import { startUnderstudy } from './harness/servers';

const RULES = 20_000;
const WARM_UP_TESTS = 50;

export const neighbours = () =>
  withAllCores(async (): Promise<Finding[]> => {
    const stack = await startUnderstudy({ program: onAllCores(BUILT_CLI) });
    const [large, small] = [await signUp(stack), await signUp(stack)];
    const [source, target, own] = [
      await large.createCollection(),
      await large.createCollection(),
      await small.createCollection(),
    ];
    // So that the gateway has to compile what is promoted.
    await target.call('GET', '/');

    let longestMs = 0;
    async function timed(call: () => Promise<Reply>) {
      const began = performance.now();
      const body = succeeded(await call());
      longestMs = Math.max(longestMs, performance.now() - began);
      return body;
    }
    async function oneTest() {
      const { name, url } = await timed(() => small.post(`${own.path}/sessions`, { ephemeral: true }));
      const session = `${own.path}/sessions/${name}`;
      await timed(() => small.post(`${session}/rules`, chargeMock('/a')));
      await timed(() => send('GET', `${url}/a`));
      await timed(() => small.post(`${session}/verify`, { match: {} }));
      await timed(() => small.delete(session));
      await timed(() => small.get(`${own.path}/rules`));
    }
    for (let done = 0; done < WARM_UP_TESTS; done++) await oneTest();

    /** The reply is not parsed here, or this process would be what holds the other tenant up. */
    async function longestDuring(method: string, path: string, body?: object) {
      const headers = { authorization: `Bearer ${large.token}`, 'content-type': 'application/json' };
      const began = performance.now();
      let isOver = false;
      const working = fetch(`${stack.apiUrl}/api/v1${path}`, { method, headers, body: JSON.stringify(body) })
        .then(async (reply) => {
          if (!reply.ok) throw new Error(await reply.text());
          await reply.body?.pipeTo(new WritableStream());
        })
        .finally(() => (isOver = true));
      for (longestMs = 0; !isOver;) await oneTest();
      await working;
      console.log(`  ${method} ${path.split('/').at(-1)} took ${Math.round(performance.now() - began)} ms`);
      return Math.round(longestMs);
    }

    const rules = Array.from({ length: RULES }, (_, at) => chargeMock(`/v1/charges/${at}`));
    const longest = {
      'a bulk save': await longestDuring('POST', `${source.path}/rules/bulk`, { rules }),
      'a promotion': await longestDuring('POST', `${source.path}/promotions`, {
        targetCollectionId: target.id,
      }),
      'an export': await longestDuring('GET', `${target.path}/export`),
    };
    return Object.entries(longest).map(([work, value]) => ({
      name: `Another tenant's longest call during ${work}, ms`,
      value,
      atMost: 250,
    }));
  });
