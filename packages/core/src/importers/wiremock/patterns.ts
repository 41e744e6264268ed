import type { Pattern } from '../../match/schema';
import { type Field, fieldAt, listAt, membersAt, textAt } from '../document/fields';
import { literalPattern, quoteRegex } from '../exchanges/literals';

/** A matcher of a header or a parameter. Null wants it absent, and undefined is one that has no counterpart. */
export function patternOf(matcher: Field): Pattern | null | undefined {
  const absent = fieldAt(matcher, 'absent');
  if (typeof absent === 'boolean') return absent ? null : '*';
  const [equalTo, contains] = [textAt(matcher, 'equalTo'), textAt(matcher, 'contains')];
  if (equalTo !== undefined && fieldAt(matcher, 'caseInsensitive') !== true) return literalPattern(equalTo);
  if (contains !== undefined && !contains.includes('*')) return `*${contains}*`;
  const regex = regexOf(matcher);
  return regex === undefined ? undefined : { regex: anchored(regex) };
}

/** For the whole of a value, without anchors. */
export function regexOf(matcher: Field): string | undefined {
  const [equalTo, contains] = [textAt(matcher, 'equalTo'), textAt(matcher, 'contains')];
  if (equalTo !== undefined) {
    return fieldAt(matcher, 'caseInsensitive') === true ? `(?i:${quoteRegex(equalTo)})` : quoteRegex(equalTo);
  }
  if (contains !== undefined) return `.*${quoteRegex(contains)}.*`;
  const alternatives = listAt(matcher, 'or').map(regexOf);
  if (alternatives.length === 0) return textAt(matcher, 'matches');
  return alternatives.includes(undefined) ? undefined : alternatives.join('|');
}

/** Java matches the whole text. A group is avoided where it can be, since it hides the start that is indexed. */
export function anchored(regex: string): string {
  return regex.includes('|') ? `^(?:${regex})$` : `^${regex.replace(/^\^|(?<!\\)\$$/g, '')}$`;
}

export function nameOf(matcher: Field): string {
  const names = membersAt(matcher).map(([name]) => name);
  return names.length > 0 ? `"${names.join(', ')}"` : 'what is given';
}
