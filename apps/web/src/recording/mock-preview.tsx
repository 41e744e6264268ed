import { type ConditionInput, type Match, SUBJECTS, stringifyJson } from '@understudy/core';
import type { RecordedRules } from '@understudy/core/api';
import type { ReactNode } from 'react';
import { Badge, MethodChip, StatusChip } from '@/ui/badge';
import { formatCount } from '@/ui/format';

const MAX_MOCKS_SHOWN = 200;
const MAX_STATUSES_SHOWN = 4;
const MAX_SHOWN_LENGTH = 300;

const textOf = (value: unknown): string => (typeof value === 'string' ? value : stringifyJson(value));

/** Nothing for an empty query or body, which most requests have. */
function describeCondition(condition: ConditionInput): string {
  const subject = SUBJECTS.find((name) => condition[name] !== undefined) ?? 'body';
  const wanted = textOf(
    condition.equals ?? condition.like ?? (condition.exists === false ? 'absent' : 'as recorded'),
  );
  const name =
    condition[subject] === true ? subject : condition.json === '$' ? 'body' : textOf(condition[subject]);
  return ['', '{}', '{"_":"{{any optional}}"}'].includes(wanted)
    ? ''
    : `${name} ${wanted.slice(0, MAX_SHOWN_LENGTH)}`;
}

/** What tells a mock from the others of its path. */
function conditionsOf({ host, query = {}, json, bodyContains, where = [] }: Match): string {
  return [
    host !== undefined && `host ${textOf(host)}`,
    ...Object.entries(query).map(([name, value]) =>
      value === null ? `no ${name}` : `${name}=${textOf(value)}`,
    ),
    json !== undefined && `body has ${stringifyJson(json)}`,
    bodyContains !== undefined && `body has ${stringifyJson(bodyContains)}`,
    ...where.map(describeCondition),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function MockPreview({ mocks }: { mocks: RecordedRules['items'] }): ReactNode {
  return (
    <ul aria-label="Mocks to make" className="divide-y rounded-lg border">
      {mocks.slice(0, MAX_MOCKS_SHOWN).map(({ match, responses }, place) => (
        <li key={place} className="flex items-baseline gap-3 px-3 py-2">
          <MethodChip method={textOf(match.method)} className="w-12" />
          <div className="min-w-0 flex-1 font-mono text-sm">
            <p className="truncate">{textOf(match.path)}</p>
            <p className="truncate text-xs text-muted">{conditionsOf(match)}</p>
          </div>
          <div className="flex items-center gap-1">
            {responses.some(({ isStream }) => isStream) && <Badge tone="teal">Stream</Badge>}
            {responses.length > 1 && <Badge tone="accent">{formatCount(responses.length)} in turn</Badge>}
            {responses.slice(0, MAX_STATUSES_SHOWN).map(({ status }, at) => (
              <StatusChip key={at} status={status} />
            ))}
          </div>
        </li>
      ))}
      {mocks.length > MAX_MOCKS_SHOWN && (
        <li className="px-3 py-2 text-muted">and {formatCount(mocks.length - MAX_MOCKS_SHOWN)} more</li>
      )}
    </ul>
  );
}
