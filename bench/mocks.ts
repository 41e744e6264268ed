import { signUp } from '../test/support/api';
import { BODY as body, PATH, chargeMock } from './harness/charge';
import type { Finding } from './harness/findings';
import { race, ratio } from './harness/race';
import { startPeer, startUnderstudy } from './harness/servers';

const MANY = 10_000;

export async function mocks(): Promise<Finding[]> {
  const stack = await startUnderstudy();
  const owner = await signUp(stack);
  const settings = { capture: false };
  const [small, large] = [
    await owner.createCollection({ settings }),
    await owner.createCollection({ settings }),
  ];
  const others = Array.from({ length: MANY - 1 }, (_, at) => chargeMock(`/v1/charges/other_${at}`));
  await small.addRule(chargeMock(PATH));
  await large.addRules([...others, { ...chargeMock(PATH), priority: 1 }]);
  const peer = await startPeer('bare', body);

  const pids = [stack.pids.gateway!];
  const outcomes = await race({
    'bare node:http': { ...peer, url: peer.url + PATH, body },
    'one rule': { url: small.url + PATH, body, pids },
    'last of 10,000 rules': { url: large.url + PATH, body, pids },
  });
  const [bare, one, last] = Object.values(outcomes);
  return [
    { name: 'Static mock ÷ bare node:http', value: ratio(one, bare), atLeast: 0.8 },
    { name: 'Last of 10,000 rules ÷ one rule', value: ratio(last, one), atLeast: 0.9 },
  ];
}
