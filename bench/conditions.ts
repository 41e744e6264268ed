import { signUp } from '../test/support/api';
import { BODY as body, PATH } from './harness/charge';
import type { Finding } from './harness/findings';
import { race, ratio } from './harness/race';
import { startUnderstudy } from './harness/servers';

const MANY = 1000;
const LAST = `cus_${MANY - 1}`;

const byCondition = (id: string) => ({ where: [{ json: '$.customer.id', equals: id }] });
const byValue = (id: string) => ({ json: { customer: { id } } });

export async function conditions(): Promise<Finding[]> {
  const stack = await startUnderstudy();
  const owner = await signUp(stack);
  const ids = Array.from({ length: MANY }, (_, at) => `cus_${at}`);

  async function serving(customers: string[], matchFor: (id: string) => object) {
    const collection = await owner.createCollection({ settings: { capture: false } });
    await collection.addRules(
      customers.map((id) => ({
        match: { method: 'POST', path: PATH, ...matchFor(id) },
        action: 'mock',
        config: id === LAST ? { body } : { status: 409 },
      })),
    );
    const json = JSON.stringify({ amount: 2000, currency: 'usd', customer: { id: LAST } });
    return { url: collection.url + PATH, body, json, pids: [stack.pids.gateway!] };
  }

  const outcomes = await race({
    'one condition': await serving([LAST], byCondition),
    'last of 1,000 conditions': await serving(ids, byCondition),
    'one json': await serving([LAST], byValue),
    'last of 1,000 json': await serving(ids, byValue),
  });
  const [oneCondition, lastCondition, oneValue, lastValue] = Object.values(outcomes);
  return [
    { name: 'Last of 1,000 rules by `where` ÷ one', value: ratio(lastCondition, oneCondition), atLeast: 0.7 },
    { name: 'Last of 1,000 rules by `json` ÷ one', value: ratio(lastValue, oneValue), atLeast: 0.7 },
  ];
}
