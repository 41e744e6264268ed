import { stringifyJson } from '@understudy/core';
import type { FieldDifference, PushReport, RuleChange } from '@understudy/core/api';
import { printable } from '../remote';

const MAX_VALUE_LENGTH = 160;
const CONTEXT_LENGTH = 30;
const SIGNS = { added: '+', changed: '~', removed: '-' } as const;

/** Each rule and file on a line of its own, and each field that changes below its rule. */
export function describeReport(
  report: PushReport,
  placeOf: (key: string) => string | undefined = () => undefined,
): string {
  const rules = (['added', 'changed', 'removed'] as const).flatMap((change) =>
    report[change].flatMap(({ key, label, differences }: RuleChange) => {
      const place = placeOf(key);
      const heading = `${SIGNS[change]} ${label}${place === undefined ? '' : `  (${place})`}`;
      return [heading, ...(change === 'changed' ? differences.flatMap(describeDifference) : [])];
    }),
  );
  const files = report.files.map(({ path, change }) => `${SIGNS[change]} file ${path}`);
  return [...rules, ...files].map(printable).join('\n');
}

/** `2 rules added, 1 changed, 1 file` */
export function summarize({ added, changed, removed, files }: PushReport): string {
  const rules = Object.entries({ added, changed, removed })
    .filter(([, { length }]) => length > 0)
    .map(([change, { length }], at) => `${at === 0 ? counted(length, 'rule') : length} ${change}`);
  return [...rules, ...(files.length > 0 ? [counted(files.length, 'file')] : [])].join(', ');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function describeDifference({ path, from, to, omitted }: FieldDifference): string[] {
  if (omitted) return [`    ${path}: too large to show`];
  const [was = '', is = ''] = [from, to].map((value) =>
    value === undefined ? '(none)' : stringifyJson(value),
  );
  if (was.length + is.length <= MAX_VALUE_LENGTH / 2) return [`    ${path}: ${was} → ${is}`];

  // Two long values often agree for longer than a line shows.
  let parting = 0;
  while (parting < was.length && was[parting] === is[parting]) parting++;
  const start = parting > MAX_VALUE_LENGTH / 2 ? parting - CONTEXT_LENGTH : 0;
  const excerpt = (text: string): string =>
    (start > 0 ? '…' : '') +
    text.slice(start, start + MAX_VALUE_LENGTH) +
    (text.length > start + MAX_VALUE_LENGTH ? '…' : '');
  return [`    ${path}:`, `      - ${excerpt(was)}`, `      + ${excerpt(is)}`];
}
