// A condition with one subject and one test, as the four controls of a line hold it.
import {
  type ConditionInput,
  type JsonValue,
  SUBJECTS,
  isJson,
  parseJson,
  stringifyJson,
} from '@understudy/core';

export const SUBJECT_CHOICES = [
  { value: 'json', label: 'JSON path', example: '$.messages[-1].content' },
  { value: 'xpath', label: 'XPath', example: '//order/@id' },
  { value: 'body', label: 'Body text', example: undefined },
  { value: 'header', label: 'Header', example: 'x-plan' },
  { value: 'query', label: 'Query', example: 'page' },
  { value: 'param', label: 'Path part', example: 'id' },
  { value: 'cookie', label: 'Cookie', example: 'theme' },
  { value: 'form', label: 'Form field', example: 'amount' },
  { value: 'part', label: 'Upload part', example: 'file' },
  { value: 'jwt', label: 'Token claim', example: '$.sub' },
  { value: 'graphql', label: 'GraphQL', example: 'name, or kind' },
  { value: 'url', label: 'URL', example: undefined },
] as const;

export const TEST_CHOICES = [
  { value: 'equals', label: 'equals' },
  { value: 'contains', label: 'contains' },
  { value: 'matches', label: 'regex' },
  { value: 'like', label: 'is like', description: 'Equals, with wildcards such as {{any uuid}}' },
  { value: 'exists', label: 'exists' },
  { value: 'count', label: 'count is' },
  { value: 'gt', label: '>' },
  { value: 'gte', label: '≥' },
  { value: 'lt', label: '<' },
  { value: 'lte', label: '≤' },
] as const;

export interface Line {
  isNegated: boolean;
  subject: (typeof SUBJECT_CHOICES)[number]['value'];
  name: string;
  test: (typeof TEST_CHOICES)[number]['value'];
  text: string;
}

const MAX_TEXT_LENGTH = 200;

export const takesName = ({ subject }: Pick<Line, 'subject'>): boolean =>
  subject !== 'body' && subject !== 'url';

/** JSON has types, so there `7` is the number and `"7"` the text. */
const isTyped = ({ subject, test }: Pick<Line, 'subject' | 'test'>): boolean =>
  test !== 'matches' && (subject === 'json' || subject === 'jwt' || /^(count|[gl]te?)$/.test(test));

export function readLine(line: Line): ConditionInput {
  const { subject, name, test, text } = line;
  const value: JsonValue = test === 'exists' || (isTyped(line) && isJson(text) ? parseJson(text) : text);
  // A line that is half typed is no valid condition, which the schema then says.
  const condition: ConditionInput = Object.fromEntries<unknown>([
    [subject, takesName(line) ? name : true],
    [test, value],
  ]);
  return line.isNegated ? { not: condition } : condition;
}

/** Undefined for a condition that a line cannot hold as it is. */
export function spellLine(written: ConditionInput = {}): Line | undefined {
  const condition = written.not ?? written;
  const subject = SUBJECTS.find((each) => condition[each] !== undefined);
  const test = TEST_CHOICES.find(({ value }) => condition[value] !== undefined)?.value;
  if (!subject || !test) return undefined;
  const [name, value] = [condition[subject], condition[test]];
  const isPlain = typeof value === 'string' && !(isTyped({ subject, test }) && isJson(value));
  const text = test === 'exists' ? '' : isPlain ? value : stringifyJson(value);
  const line = {
    isNegated: condition !== written,
    subject,
    name: typeof name === 'string' ? name : '',
    test,
    text,
  };
  const fits = text.length <= MAX_TEXT_LENGTH && !/[\r\n]/.test(text);
  const fields = (each: ConditionInput): string =>
    Object.entries(each.not ?? each)
      .map(stringifyJson)
      .sort()
      .join();
  return fits &&
    fields(readLine(line)) === fields(written) &&
    Object.keys(written).length <= (line.isNegated ? 1 : 2)
    ? line
    : undefined;
}
