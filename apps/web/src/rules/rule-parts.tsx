import type { Match, Pattern } from '@understudy/core';
import type { Rule } from '@understudy/core/api';
import type { ReactNode } from 'react';
import { ACTION_FORMS, summaryOf } from '@/rule-editor/actions/registry';
import { Badge, MethodChip } from '@/ui/badge';
import { formatCount } from '@/ui/format';

export const textOf = (pattern: Pattern): string => (typeof pattern === 'string' ? pattern : pattern.regex);

export function Methods({ match: { method = '*' } }: { match: Match }): ReactNode {
  const [first = '*', ...others] = [method].flat();
  return (
    <span title={[first, ...others].join(', ')} className="flex items-baseline gap-0.5 overflow-hidden">
      <MethodChip method={first} />
      {others.length > 0 && <span className="text-xs text-faint">+{others.length}</span>}
    </span>
  );
}

/** Where a rule applies, and the names of the conditions that narrow it further. */
export function placeOf({ method, ...match }: Match): { place: string; narrowedBy: string[] } {
  const field = (['path', 'url', 'host'] as const).find((name) => match[name] !== undefined);
  return {
    place: textOf((field && match[field]) ?? '*'),
    narrowedBy: Object.keys(match).filter((name) => name !== field),
  };
}

export function ActionBadge({ action }: Pick<Rule, 'action'>): ReactNode {
  const { label, tone, icon: Icon } = ACTION_FORMS[action];
  return (
    <Badge tone={tone}>
      <Icon />
      {label}
    </Badge>
  );
}

/** What a rule does, and how often. */
export function Effect({ rule }: { rule: Rule }): ReactNode {
  const { probability = 1, times, scenario } = rule;
  return (
    <span className="flex min-w-0 items-center gap-2 overflow-hidden text-sm whitespace-nowrap text-muted">
      {probability < 1 && <Badge>{Number((probability * 100).toPrecision(3))}% of calls</Badge>}
      {times !== undefined && <Badge>{times === 1 ? 'once' : `${formatCount(times)} times`}</Badge>}
      {summaryOf(rule)}
      {scenario && (
        <span className="truncate" title={`Scenario ${scenario.name}`}>
          {scenario.state ?? 'any state'}
          {scenario.next !== undefined && ` → ${scenario.next}`}
        </span>
      )}
    </span>
  );
}
