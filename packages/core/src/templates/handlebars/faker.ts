// Faker is larger than all the rest of core, and few templates use it. So each app says how it is loaded.
import type { Random } from '../../chance';
import { Refusal } from '../../errors';
import { digitsOf, isNumber } from '../../json/numbers';
import { parseJson } from '../../json/parse';
import { Mistake } from '../../rules/site';
import type { HelperCall } from './helper';
import { type Value, fromJson } from './values';

/** Gives Faker, set to draw from `random` and to take `nowMs` for the present. */
export type FakerSource = (random: Random, nowMs: number) => object;

let load: (() => FakerSource) | undefined;

export function provideFaker(loader: () => FakerSource): void {
  load = loader;
}

/** Left out is `helpers`, whose methods evaluate patterns. */
const MODULES =
  'airline animal book color commerce company database datatype date finance food git hacker image internet location lorem music number person phone science string system vehicle word'.split(
    ' ',
  );

/** What the Java library that WireMock uses calls them. */
const JAVA_NAMES = new Map(
  Object.entries({
    name: 'person',
    address: 'location',
    phonenumber: 'phone',
    'name.name': 'person.fullName',
    'name.username': 'internet.username',
    'address.cityname': 'location.city',
    'address.postcode': 'location.zipCode',
    'address.streetname': 'location.street',
    'address.fulladdress': 'location.streetAddress',
    'internet.emailaddress': 'internet.email',
    'internet.safeemailaddress': 'internet.exampleEmail',
    'internet.uuid': 'string.uuid',
    'phonenumber.phonenumber': 'phone.number',
    'phonenumber.cellphone': 'phone.number',
  }),
);

const MAX_AMOUNT = 1000;

function methodOf(faker: object, written: string): (...args: unknown[]) => unknown {
  const plain = (name: string): string => name.toLowerCase().replaceAll('_', '');
  const [given = '', wanted = '', more] = (JAVA_NAMES.get(plain(written)) ?? written).split('.');
  const name = JAVA_NAMES.get(plain(given)) ?? plain(given);
  const module: unknown = MODULES.includes(name) && more === undefined ? Reflect.get(faker, name) : undefined;
  // Faker binds each method to its module, so these are own members and no inherited one can be named.
  const key = Object.keys(module ?? {}).find((each) => plain(each) === plain(wanted));
  const method: unknown = key === undefined ? undefined : Reflect.get(module ?? {}, key);
  if (typeof method !== 'function')
    throw new Mistake(`"${written.slice(0, 100)}" is not one of Faker's methods, such as person.fullName`);
  return (...args): unknown => Reflect.apply(method, module, args);
}

export function checkFakerName(name: string): void {
  if (load)
    methodOf(
      load()(() => 0, 0),
      name,
    );
}

export function callFaker(call: HelperCall): Value {
  if (!load) throw new Mistake('Faker is not loaded here');
  const {
    run: { scope },
    budget,
  } = call;
  const name = call.text(0);
  budget.spend(300);
  const draw: Random = () => {
    budget.spend(30);
    return scope.random();
  };
  // Some methods build a list or a text of the size that they are given before they draw anything.
  const argument = (value: Value, isBound: boolean): unknown => {
    if (typeof value === 'boolean') return value;
    const plain = isNumber(value) ? Number(digitsOf(value)) : call.textOf(value);
    const size = typeof plain === 'number' ? Math.abs(plain) : Math.max(plain.length, Number(plain) || 0);
    if (size > MAX_AMOUNT && !(isBound && typeof plain === 'number'))
      throw new Mistake(`an argument is at most ${MAX_AMOUNT}`);
    return plain;
  };
  const takesAnyBound = /^(number\.(int|float)|commerce\.price|finance\.amount)$/.test(name);
  const options = [...call.options].map(([key, value]) => [
    key,
    argument(value, takesAnyBound && /^(min|max)$/.test(key)),
  ]);
  const args: unknown[] =
    options.length > 0
      ? [Object.fromEntries(options)]
      : call.args.slice(1).map((value) => argument(value, name === 'number.int'));

  const method = methodOf(load()(draw, scope.nowMs), name);
  try {
    const text = JSON.stringify(method(...args), (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
    return fromJson(parseJson(text), 'found');
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    throw new Mistake(error.message.replace(/\.$/, ''));
  }
}
