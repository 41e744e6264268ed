import type { ConditionInput } from '../../conditions/schema';
import { fromJavaRegex } from '../../match/java-regex';

const TOKEN = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\])*\]|./gs;
/** `((?!x).)*` at the end: nothing that follows has x in it. */
const TEMPERED = /\((?:\?:)?\(\?!((?:\\.|[^()\\]|\([^()]*\))*)\)\.\)([*+])\$?$/;

/** Java matches the whole text. A group is avoided where it can be, since it hides the start that is indexed. */
export function anchored(regex: string): string {
  return regex.includes('|') ? `^(?:${regex})$` : `^${regex.replace(/^\^|(?<!\\)\$$/g, '')}$`;
}

/** Conditions on a value for one of Java's patterns. RE2 has no lookahead, so each becomes a condition of its own. */
export function matchingWhole(written: string): ConditionInput[] {
  const matching = (regex: string): ConditionInput => ({
    body: true,
    matches: regex.includes('.') ? `(?s)${regex}` : regex,
  });
  const source = fromJavaRegex(written).replace(TEMPERED, '(?!.*(?:$1)).$2');
  const ahead: ConditionInput[] = [];
  let [rest, group, depth] = ['', '', 0];
  for (const [token] of source.matchAll(TOKEN)) {
    if (token === '|' && depth === 0) return [matching(anchored(source))];
    depth += Number(token === '(') - Number(token === ')');
    group += token;
    if (depth > 0) continue;
    // What goes before must end at one place only, or the lookahead could be met at another.
    if (/^\(\?[=!]/.test(group) && !/\.[*+]/.test(rest)) {
      const condition = matching(`^${rest.replace(/^\^/, '')}(?:${group.slice(3)}`);
      ahead.push(group.startsWith('(?!') ? { not: condition } : condition);
    } else {
      rest += group;
    }
    group = '';
  }
  return [matching(anchored(rest + group)), ...ahead];
}
