// Handlebars writes nothing for a name that it does not know, and a helper ignores an option that it does not take.
import type { Invocation } from '../templates/handlebars/parse';

const TIME_OPTIONS = ['format', 'offset', 'timezone', 'tz'];

/** Of the helpers that are most often called as another library's would be. */
const USAGES = new Map<string, { options: string[]; args: [least: number, most: number]; example: string }>([
  ['now', { options: TIME_OPTIONS, args: [0, 0], example: "now format='yyyy-MM-dd' offset='1 days'" }],
  ['date', { options: TIME_OPTIONS, args: [0, 1], example: "date time format='yyyy-MM-dd'" }],
  ['randomInt', { options: ['lower', 'upper'], args: [0, 0], example: 'randomInt lower=1 upper=10' }],
  ['randomDecimal', { options: ['lower', 'upper'], args: [0, 0], example: 'randomDecimal lower=0 upper=1' }],
  [
    'randomValue',
    {
      options: ['type', 'length', 'uppercase'],
      args: [0, 0],
      example: "randomValue type='NUMERIC' length=8",
    },
  ],
  ['jsonPath', { options: ['default'], args: [2, 2], example: "jsonPath request.body '$.id'" }],
  ['xPath', { options: ['default'], args: [2, 2], example: "xPath request.body '//id/text()'" }],
]);

const OF_A_REQUEST =
  'method url path pathSegments query headers cookies body bodyAsBase64 parts multipart baseUrl scheme host port clientIp id requestLine'.split(
    ' ',
  );

export function warningOfCall(name: string, { params, hash }: Invocation): string | undefined {
  const usage = USAGES.get(name);
  if (!usage) return undefined;
  const pairs = hash?.pairs ?? [];
  const [first] = params;
  const [least, most] = usage.args;
  const startsWithPath = least === 2 && first?.type === 'StringLiteral' && /^[$/]/.test(String(first.value));
  const stray = pairs.find(({ key }) => !usage.options.includes(key));
  if (stray) return `${name} has no option "${stray.key}". It takes ${usage.options.join(', ')}`;
  if (startsWithPath || params.length < least || params.length > most)
    return `Write ${name} like {{${usage.example}}}`;
  const format = pairs.find(({ key }) => key === 'format')?.value;
  return format?.type === 'StringLiteral' ? warningOfTimeFormat(String(format.value)) : undefined;
}

export function warningOfTimeFormat(format: string): string | undefined {
  const letters = format.replace(/'[^']*'/g, '');
  return letters.includes('M') && /[YD]/.test(letters)
    ? 'In a Java pattern, Y is the year of the week and D the day of the year. For a date, write yyyy-MM-dd'
    : undefined;
}

/** `ownsAllNames` is for a template with no block and no assignment, where only the model has names. */
export function warningOfName(
  [head = '', member, next]: string[],
  ownsAllNames: boolean,
): string | undefined {
  if (!/^(request|originalRequest)$/.test(head)) {
    return ownsAllNames && !/^(response|parameters|root|)$/.test(head)
      ? `"${head}" is neither a helper nor a value, so it writes nothing`
      : undefined;
  }
  if (member !== undefined && !OF_A_REQUEST.includes(member))
    return `A request has no "${member}". It has ${OF_A_REQUEST.join(', ')}`;
  return member === 'body' && next !== undefined && next !== 'length'
    ? `request.body is text. Write {{jsonPath request.body '$.${next}'}}`
    : undefined;
}
