// WireMock's matchers of a value, as conditions. Each is first written as if the value were the body.
import type { ConditionInput } from '../../conditions/schema';
import { sha256Of } from '../../conditions/value-tests';
import { decodeBase64 } from '../../http/base64';
import { isJsonObject } from '../../json/value';
import { quoteRegex } from '../../match/regex';
import { type Field, fieldAt, listAt, membersAt, textAt } from '../document/fields';
import type { Note } from '../exchanges/literal-response';
import { equalJson, equalXml, isOn, schemaOf } from './documents';
import { matchingWhole } from './regex';

export interface Losses {
  /** For a matcher that is now a little different. */
  weakened: Note;
  /** For one that has no counterpart, by a description of it. */
  unmatched: Note;
}

/** What a matcher asks of a value that is there, and whether it is content with none. */
interface Matcher {
  /** All must hold. False if no value will do. */
  present: ConditionInput[] | false;
  absent: boolean;
}

const NEVER: ConditionInput = {
  allOf: [
    { body: true, exists: true },
    { body: true, exists: false },
  ],
};

export function allOf(conditions: ConditionInput[]): ConditionInput {
  return conditions.length === 1 && conditions[0] ? conditions[0] : { allOf: conditions };
}

/** For a header, a parameter or another thing that may be missing or repeated. One value that fits is enough. */
export function onSubject(subject: ConditionInput, written: Field, losses: Losses): ConditionInput[] {
  const several = ['hasExactly', 'includes'].find((name) => fieldAt(written, name) !== undefined);
  if (several) {
    const each = listAt(written, several).flatMap((inner) => onSubject(subject, inner, losses));
    return several === 'includes' ? each : [{ ...subject, count: listAt(written, several).length }, ...each];
  }
  return applied(subject, matcherOf(written, losses));
}

function applied(subject: ConditionInput, { present, absent }: Matcher): ConditionInput[] {
  const missing = { ...subject, exists: false };
  if (present === false) return [absent ? missing : NEVER];
  const [only, other] = present;
  if (!only) return absent ? [] : [{ ...subject, exists: true }];
  const { body, ...tests } = only;
  const there =
    body && !other && tests.exists === undefined ? { ...subject, ...tests } : { ...subject, where: present };
  return [absent ? { anyOf: [missing, there] } : there];
}

/** To WireMock, an empty body is a missing one. */
export function onBody(written: Field, losses: Losses): ConditionInput[] {
  const { present, absent } = matcherOf(written, losses);
  const missing: ConditionInput = { body: true, exists: false };
  if (present === false) return [absent ? missing : NEVER];
  if (present.length === 0) return absent ? [] : [{ body: true, exists: true }];
  if (absent) return [{ anyOf: [missing, allOf(present)] }];
  return present.map((each) => (each.body && each.matches !== undefined ? { ...each, exists: true } : each));
}

function negated({ present, absent }: Matcher): Matcher {
  return {
    present: present === false ? [] : present.length > 0 && [{ not: allOf(present) }],
    absent: !absent,
  };
}

function matcherOf(written: Field, losses: Losses): Matcher {
  const has = (name: string): boolean => (fieldAt(written, name) ?? undefined) !== undefined;
  const text = (name: string): string => textAt(written, name) ?? '';
  const value = (...present: ConditionInput[]): Matcher => ({ present, absent: false });
  const inner = (name: string): Matcher[] => listAt(written, name).map((each) => matcherOf(each, losses));

  if (has('equalTo')) {
    return value({
      body: true,
      equals: text('equalTo'),
      ...(isOn(written, 'caseInsensitive') && { ignoreCase: true }),
    });
  }
  if (
    has('binaryEqualTo') &&
    /^[A-Za-z\d+/]*={0,2}$/.test(text('binaryEqualTo')) &&
    text('binaryEqualTo').length % 4 !== 1
  ) {
    return value({ body: true, sha256: sha256Of(decodeBase64(text('binaryEqualTo').replace(/=+$/, ''))) });
  }
  if (has('contains')) return value({ body: true, contains: text('contains') });
  if (has('doesNotContain')) return negated(value({ body: true, contains: text('doesNotContain') }));
  if (has('matches')) return value(...matchingWhole(text('matches')));
  if (has('doesNotMatch')) return negated(value(...matchingWhole(text('doesNotMatch'))));
  if (has('equalToXml')) return value(equalXml(written, losses.weakened));
  if (has('matchesJsonPath')) return atJsonPath(fieldAt(written, 'matchesJsonPath'), losses);
  if (has('matchesXPath')) return value(...atXPath(written, losses));
  const json = has('equalToJson')
    ? equalJson(written)
    : has('matchesJsonSchema')
      ? schemaOf(written)
      : undefined;
  if (json) return value(json);
  if (['before', 'after', 'equalToDateTime'].some(has)) return value(timeOf(written));
  if (has('absent')) return { present: false, absent: true };
  if (has('anything')) return { present: [], absent: true };
  if (has('not')) return negated(matcherOf(fieldAt(written, 'not'), losses));
  if (has('and')) {
    const all = inner('and');
    const isPossible = all.every(({ present }) => present !== false);
    return {
      present: isPossible && all.flatMap(({ present }) => present || []),
      absent: all.every(({ absent }) => absent),
    };
  }
  if (has('or')) {
    const any = inner('or');
    const ways = any.flatMap(({ present }) => (present === false ? [] : [present]));
    const present = ways.some(({ length }) => length === 0)
      ? []
      : ways.length > 0 && [{ anyOf: ways.map(allOf) }];
    return { present, absent: any.some(({ absent }) => absent) };
  }
  losses.unmatched(
    `the matcher "${membersAt(written)
      .map(([name]) => name)
      .join(', ')}"`,
  );
  return { present: [], absent: true };
}

function atJsonPath(written: Field, losses: Losses): Matcher {
  const json = textAt(written) ?? textAt(written, 'expression') ?? '';
  const subject = { json, dialect: 'jayway' } as const;
  if (membersAt(written).every(([name]) => name === 'expression'))
    return { present: [{ ...subject, exists: true }], absent: false };

  const matcher = matcherOf(written, losses);
  const whole = fieldAt(written, 'equalToJson') === undefined ? undefined : equalJson(written);
  // `equalToJson` is given all that the path finds, where the other matchers are given each element of a list.
  if (whole && /^\$(\.[A-Za-z_]\w*|\[\d+\])*$/.test(json))
    return { present: [{ json, where: [whole] }], absent: false };
  const list = whole?.equals ?? whole?.like;
  if (whole && Array.isArray(list)) {
    const field = whole.like === undefined ? 'equals' : 'like';
    const each = list.map((element) => ({
      ...subject,
      ...(typeof element === 'string' ? { [field]: element } : { where: [{ ...whole, [field]: element }] }),
    }));
    return {
      present: [...(whole.ignoreExtra ? [] : [{ ...subject, count: list.length }]), ...each],
      absent: false,
    };
  }
  const wantsNone = matcher.present === false && matcher.absent;
  return { present: applied(subject, { ...matcher, absent: wantsNone }), absent: wantsNone };
}

function atXPath(written: Field, losses: Losses): ConditionInput[] {
  const given = fieldAt(written, 'matchesXPath');
  const declared = [...membersAt(written, 'xPathNamespaces'), ...membersAt(given, 'xPathNamespaces')];
  const xpath = textAt(given) ?? textAt(given, 'expression') ?? '';
  const subject = {
    xpath,
    ...(declared.length > 0 && {
      namespaces: Object.fromEntries(declared.map(([prefix, uri]) => [prefix, textAt(uri) ?? ''])),
    }),
  };
  if (
    !isJsonObject(given) ||
    membersAt(given).every(([name]) => name === 'expression' || name === 'xPathNamespaces')
  )
    return [{ ...subject, exists: true }];

  const { present, absent } = matcherOf(given, losses);
  const isText = /(text\(\)|@[\w:.-]+)(\[[^\]]*\])?$|^[a-z-]+\(.*\)$/.test(xpath);
  // Beside `xpath`, an `equals` that starts like XML would be compared with an element.
  const markup = isText ? /^\s*<.*/s.exec(textAt(given, 'equalTo') ?? '')?.[0] : undefined;
  if (markup !== undefined)
    return [
      { ...subject, matches: `${isOn(given, 'caseInsensitive') ? '(?i)' : ''}^${quoteRegex(markup)}$` },
    ];
  // A matcher is given an element as XML, which is how `where` reads one.
  if (isText || present === false || present.length === 0)
    return applied(subject, { present, absent: absent && present === false });
  return [{ ...subject, where: present }];
}

function timeOf(written: Field): ConditionInput {
  const text = (name: string): string | undefined => textAt(written, name);
  const given = text('before') ?? text('after') ?? text('equalToDateTime') ?? '';
  const [relative, offset] = /^(?:now)?\s*([+-]\s*\d+ \w+)?$/.exec(given) ?? [];
  const amount = text('expectedOffset');
  const steps = [
    text('truncateExpected'),
    amount === undefined ? offset : `${amount} ${text('expectedOffsetUnit') ?? 'days'}`,
  ];
  if (isOn(written, 'applyTruncationLast')) steps.reverse();
  const bound =
    relative === undefined ? given : `now ${steps.filter(Boolean).join(', ').toLowerCase()}`.trim();
  const [timeFormat, timeTruncation] = [text('actualFormat'), text('truncateActual')];
  return {
    body: true,
    ...(text('before') ? { lt: bound } : text('after') ? { gt: bound } : { gte: bound, lte: bound }),
    ...(timeFormat && { timeFormat }),
    ...(timeTruncation && { timeTruncation }),
  };
}
