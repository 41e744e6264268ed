import type { ConditionInput } from '../../conditions/schema';
import { stepsTo } from '../../json/compare';
import { fromJavaRegex } from '../../match/java-regex';
import { Mistake } from '../../rules/site';
import { type Field, fieldAt, listAt, textAt } from '../document/fields';

/** For a response's rules. Throws a Mistake that names what has no counterpart. */
export function conditionsOf(response: Field): ConditionInput[] {
  const conditions = listAt(response, 'rules').map((rule) => {
    const condition = conditionOf(rule);
    return fieldAt(rule, 'invert') === true ? { not: condition } : condition;
  });
  return textAt(response, 'rulesOperator') === 'AND' || conditions.length === 1
    ? conditions
    : [{ anyOf: conditions }];
}

function conditionOf(rule: Field): ConditionInput {
  const [value = '', operator = 'equals'] = [textAt(rule, 'value'), textAt(rule, 'operator')];
  if (value.includes('{{')) throw new Mistake('a template in a rule');
  const subject = subjectOf(textAt(rule, 'target') ?? '', textAt(rule, 'modifier') ?? '');
  const isJson = subject.json !== undefined;
  // Mockoon compares values as text, and a list by each of its elements. Jayway's paths do too, but read no form.
  const asText = (tests: ConditionInput): ConditionInput => {
    const plain = { ...subject, ...tests };
    if (!isJson) return plain;
    const inJson = {
      ...plain,
      json: plain.json?.replace(/\.length$/, '.length()'),
      dialect: 'jayway',
    } as const;
    return subject.json?.includes('(') ? inJson : { anyOf: [inJson, plain] };
  };
  switch (operator) {
    case 'equals':
      return asText({ equals: value });
    case 'array_includes':
      return asText({ ...(isJson && { json: `${subject.json ?? ''}[*]` }), equals: value });
    case 'regex':
    case 'regex_i':
      return asText({ matches: fromJavaRegex(value), ...(operator === 'regex_i' && { ignoreCase: true }) });
    case 'null':
      return {
        anyOf: [
          { ...subject, exists: false },
          { ...subject, equals: '' },
          ...(isJson ? [{ ...subject, equals: null }] : []),
        ],
      };
    case 'empty_array':
      return { ...subject, equals: [] };
    default:
      throw new Mistake(`the operator "${operator}"`);
  }
}

function subjectOf(target: string, modifier: string): ConditionInput {
  if (target === 'body' && modifier === '') return { body: true };
  if (target === 'body' && /\._(text|attributes|cdata)\b/.test(modifier))
    throw new Mistake('a path into XML; write an xpath condition');
  if (target === 'body') {
    const keys = modifier
      .split(/(?<!\\)\./)
      .map((key) => (/^\d+$/.test(key) ? Number(key) : key.replaceAll('\\.', '.')));
    return { json: modifier.startsWith('$') ? modifier : `$${stepsTo(keys)}` };
  }
  if (target === 'query' && /^[^$.]+$/.test(modifier)) return { query: modifier };
  if (target === 'header' || target === 'cookie') return { [target]: modifier };
  if (target === 'params') return { param: modifier };
  throw new Mistake(`a rule on "${[target, modifier].join(' ').trim()}"`);
}
