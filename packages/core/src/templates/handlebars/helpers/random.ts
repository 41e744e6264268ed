import { HEX_DIGITS, type Random, randomInt, randomText, randomUuid } from '../../../chance';
import { Mistake } from '../../../rules/site';
import { callFaker, checkFakerName } from '../faker';
import { type Helper, type HelperCall, checkingText, helper } from '../helper';
import { List, type Value, itemsOf } from '../values';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const DIGITS = '0123456789';
const ALPHABETS = new Map([
  ['ALPHANUMERIC', LETTERS + DIGITS],
  ['ALPHABETIC', LETTERS],
  ['NUMERIC', DIGITS],
  ['HEXADECIMAL', HEX_DIGITS],
  ['ALPHANUMERIC_AND_SYMBOLS', `${LETTERS}${DIGITS}!#$%&()*+,-./:;<=>?@[]^_{|}~`],
]);
const JAVA_INT = 2 ** 31;

function makerOf(type: string): (random: Random, length: number) => string {
  const alphabet = ALPHABETS.get(type.toUpperCase());
  if (alphabet !== undefined) return (random, length) => randomText(random, alphabet, length);
  if (type.toUpperCase() === 'UUID') return randomUuid;
  throw new Mistake(`type is one of UUID, ${[...ALPHABETS.keys()].join(', ')}`);
}

function randomValue(call: HelperCall): string {
  const length = Math.max(0, call.number('length', 36));
  call.budget.spend(100 + 3 * length);
  const text = makerOf(call.text('type', 'ALPHANUMERIC'))(call.run.scope.random, length);
  return call.given('uppercase') === true ? text.toUpperCase() : text;
}

/** The upper bound is left out, as in WireMock. */
function between(call: HelperCall): [lower: number, upper: number] {
  const [lower, upper] = [call.number('lower', -JAVA_INT), call.number('upper', JAVA_INT - 1)];
  if (lower > upper || !Number.isFinite(upper - lower)) throw new Mistake('lower must not be above upper');
  return [lower, upper];
}

function pickRandom(call: HelperCall): Value {
  const items = (call.args.length === 1 ? itemsOf(call.args[0], call.budget) : undefined) ?? [...call.args];
  const picked: Value[] = [];
  while (items.length > 0 && picked.length < call.number('count', 1)) {
    const at = randomInt(call.run.scope.random, 0, items.length - 1);
    picked.push(items[at]);
    items[at] = items.at(-1);
    items.pop();
  }
  return call.given('count') === undefined ? picked[0] : new List(picked);
}

const faker = helper(callFaker, { usesChance: true, ...checkingText(0, checkFakerName) });

export const RANDOM_HELPERS: Record<string, Helper> = {
  randomValue: helper(randomValue, {
    usesChance: true,
    check({ options }) {
      const type = options.get('type');
      if (typeof type === 'string') makerOf(type);
    },
  }),
  randomInt: helper(
    (call) => {
      const [lower, upper] = between(call);
      return randomInt(
        call.run.scope.random,
        Math.ceil(lower),
        Math.max(Math.ceil(lower), Math.ceil(upper) - 1),
      );
    },
    { usesChance: true },
  ),
  randomDecimal: helper(
    (call) => {
      const [lower, upper] = between(call);
      return lower + call.run.scope.random() * (upper - lower);
    },
    { usesChance: true },
  ),
  pickRandom: helper(pickRandom, { usesChance: true }),
  faker,
  // The name that WireMock's Faker extension gives it.
  random: faker,
};
