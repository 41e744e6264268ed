import { digitsOf, numberIn } from '../../../json/numbers';
import { ExactNumber } from '../../../json/value';
import { Mistake } from '../../../rules/site';
import { type Helper, type HelperCall, checkingText, helper } from '../helper';

const MAX_DIGITS = 100;

/** The value is `units` divided by 10 to the `scale`, as in Java's BigDecimal. */
interface Decimal {
  units: bigint;
  scale: number;
}

/** What is no number counts as 0, as in WireMock. */
function decimalAt(call: HelperCall, at: number): Decimal {
  const text = digitsOf(numberIn(call.text(at).trim()) ?? 0);
  const [, whole = '0', fraction = '', power = '0'] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(text) ?? [];
  const scale = fraction.length - Number(power);
  if (text.length + Math.abs(scale) > 2 * MAX_DIGITS)
    throw new Mistake(`a number here has at most ${MAX_DIGITS} digits`);
  const decimal = { units: BigInt(whole + fraction), scale };
  return scale < 0 ? { units: unitsAt(decimal, 0), scale: 0 } : decimal;
}

function unitsAt({ units, scale }: Decimal, wanted: number): bigint {
  return units * 10n ** BigInt(wanted - scale);
}

const ROUNDINGS = ['up', 'down', 'ceiling', 'floor', 'half_up', 'half_down', 'half_even'];

function divide(a: bigint, b: bigint, rounding: string): bigint {
  if (b === 0n) throw new Mistake('it divides by zero');
  const size = (number: bigint): bigint => (number < 0n ? -number : number);
  const [quotient, twiceLeft, sign] = [a / b, 2n * size(a % b), a < 0n === b < 0n ? 1n : -1n];
  const isTie = twiceLeft === size(b);
  const goesOut = rounding.startsWith('half')
    ? twiceLeft > size(b) ||
      (isTie && (rounding === 'half_up' || (rounding === 'half_even' && quotient % 2n !== 0n)))
    : twiceLeft > 0n && (rounding === 'up' || rounding === (sign > 0n ? 'ceiling' : 'floor'));
  return goesOut ? quotient + sign : quotient;
}

function partsOf({ units, scale }: Decimal): { sign: string; whole: string; fraction: string } {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const point = digits.length - scale;
  return { sign: units < 0n ? '-' : '', whole: digits.slice(0, point), fraction: digits.slice(point) };
}

function aligned(combine: (a: bigint, b: bigint) => bigint): (a: Decimal, b: Decimal) => Decimal {
  return (a, b) => {
    const scale = Math.max(a.scale, b.scale);
    return { units: combine(unitsAt(a, scale), unitsAt(b, scale)), scale };
  };
}

const times = (a: Decimal, b: Decimal): Decimal => ({ units: a.units * b.units, scale: a.scale + b.scale });

const OPERATORS = new Map([
  ['+', aligned((a, b) => a + b)],
  ['-', aligned((a, b) => a - b)],
  ['%', aligned((a, b) => a - b * divide(a, b, 'down'))],
  ['*', times],
  ['x', times],
  // As in WireMock, a quotient has as many decimals as the number that is divided.
  ['/', (a, b) => ({ units: divide(a.units * 10n ** BigInt(b.scale), b.units, 'half_up'), scale: a.scale })],
]);

function operatorOf(written: string): (a: Decimal, b: Decimal) => Decimal {
  const operator = OPERATORS.get(written);
  if (!operator)
    throw new Mistake(`write it like {{math 1 '+' 2}}, with one of ${[...OPERATORS.keys()].join(' ')}`);
  return operator;
}

function math(call: HelperCall): ReturnType<Helper> {
  call.budget.spend(100);
  const { sign, whole, fraction } = partsOf(operatorOf(call.text(1))(decimalAt(call, 0), decimalAt(call, 2)));
  return fraction === ''
    ? numberIn(sign + whole)
    : new ExactNumber(`${sign}${whole}.${fraction.replace(/(?<=.)0+$/, '')}`);
}

const NAMED_FORMATS = new Map([
  ['default', '#,##0.###'],
  ['integer', '#,##0'],
  ['percent', '#,##0%'],
  ['currency', '¤#,##0.00'],
]);
const CURRENCIES = new Map(
  Object.entries({
    US: '$',
    CA: '$',
    AU: '$',
    GB: '£',
    IN: '₹',
    IE: '€',
    DE: '€',
    FR: '€',
    ES: '€',
    IT: '€',
    NL: '€',
  }),
);

/** Java's DecimalFormat. */
function numberFormat(call: HelperCall): string {
  call.budget.spend(2000);
  const written = call.text(1, 'default').slice(0, MAX_DIGITS);
  const [, before = '', integer = '', decimals = '', after = ''] =
    /^([^#0,.]*)([#0,]*)(?:\.([#0]*))?([^;]*)/.exec(NAMED_FORMATS.get(written) ?? written) ?? [];
  const digitsOption = (name: string, usual: number): number =>
    Math.max(0, Math.min(Math.trunc(call.number(name, usual)), MAX_DIGITS));
  const least = digitsOption('minimumFractionDigits', decimals.replaceAll('#', '').length);
  const most = digitsOption('maximumFractionDigits', Math.max(least, decimals.length));
  const rounding = call.text('roundingMode', 'half_even').toLowerCase();
  if (!ROUNDINGS.includes(rounding)) throw new Mistake(`roundingMode is one of ${ROUNDINGS.join(', ')}`);

  const given = times(decimalAt(call, 0), { units: (before + after).includes('%') ? 100n : 1n, scale: 0 });
  const units = divide(given.units * 10n ** BigInt(most), 10n ** BigInt(given.scale), rounding);
  const { sign, whole, fraction } = partsOf({ units, scale: most });
  const locale = call.text(2, 'en').replaceAll('_', '-');
  const { group, point } = separatorsIn(locale);
  const padded = whole.padStart(
    digitsOption('minimumIntegerDigits', integer.replace(/[#,]/g, '').length),
    '0',
  );
  const isGrouped = call.given('groupingUsed') ?? integer.includes(',');
  const shown = fraction.replace(/0+$/, '').padEnd(Math.min(least, most), '0');
  const number =
    (isGrouped === true ? padded.replace(/\B(?=(\d{3})+$)/g, group) : padded) + (shown && point + shown);
  const currency = CURRENCIES.get(locale.slice(-2)) ?? '¤';
  const isTrailing = written === 'currency' && point === ',' && !locale.endsWith('NL');
  return (
    sign +
    (isTrailing ? `${number}\u00a0¤` : before + number + after)
      .replaceAll('¤', () => currency)
      .replaceAll("'", '')
  );
}

function separatorsIn(locale: string): { group: string; point: string } {
  try {
    const parts = new Intl.NumberFormat(locale).formatToParts(12_345.6);
    const of = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
    return { group: of('group'), point: of('decimal') };
  } catch {
    throw new Mistake(`"${locale.slice(0, 50)}" is not a locale, such as en_GB`);
  }
}

export const NUMBER_HELPERS: Record<string, Helper> = {
  math: helper(math, checkingText(1, operatorOf)),
  numberFormat,
  isOdd: (call) => (call.number(0) % 2 === 0 ? undefined : (call.given(1) ?? 'odd')),
  isEven: (call) => (call.number(0) % 2 === 0 ? (call.given(1) ?? 'even') : undefined),
  stripes: (call) => (call.number(0) % 2 === 0 ? (call.given(1) ?? 'even') : (call.given(2) ?? 'odd')),
};
