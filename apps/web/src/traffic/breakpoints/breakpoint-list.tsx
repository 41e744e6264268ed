import type { Breakpoint } from '@understudy/core/api';
import { CirclePause, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Badge } from '@/ui/badge';
import { Button, IconButton } from '@/ui/button';
import { EmptyState } from '@/ui/states';
import { Switch } from '@/ui/switch';
import { toast } from '@/ui/toast';
import { describeMatch } from '../rules/matches';
import { useView } from '../view';

export const PHASE_NAMES = { request: 'Request', response: 'Response', both: 'Both phases' };

function detailOf({ name, match, conditions, conditionLogic }: Breakpoint): string {
  const tests = conditions.map(
    ({ field, headerName, operator, value }) => `${headerName ?? field} ${operator} ${value}`,
  );
  return [name && describeMatch(match), tests.join(` ${conditionLogic} `)].filter(Boolean).join(' if ');
}

export function BreakpointList({ breakpoints }: { breakpoints: Breakpoint[] }): ReactNode {
  const { at } = useCollection();
  const [, setView] = useView();
  const refreshes = [api.breakpoints.list];
  const toggle = useChange(
    ({ id, enabled }: Breakpoint) => api.breakpoints.update({ ...at, id, body: { enabled: !enabled } }),
    { refreshes },
  );
  const remove = useChange(({ id }: Breakpoint) => api.breakpoints.delete({ ...at, id }), {
    refreshes,
    onDone: (_, { id, createdAt, updatedAt, ...body }) =>
      toast.undoable('The breakpoint is deleted', () => api.breakpoints.create({ ...at, body })),
  });

  if (breakpoints.length === 0) {
    return (
      <EmptyState
        icon={CirclePause}
        title="No breakpoints"
        action={
          <Button icon={Plus} onClick={() => void setView({ rules: true })}>
            Add one with a quick rule
          </Button>
        }
      >
        A breakpoint holds a call while you edit it. Right-click a request and choose “Break here”.
      </EmptyState>
    );
  }
  return (
    <ul>
      {breakpoints.map((breakpoint) => {
        const name = breakpoint.name || describeMatch(breakpoint.match);
        return (
          <li key={breakpoint.id} className="flex min-h-12 items-center gap-3 border-b py-1.5 pr-2 pl-4">
            <Switch
              aria-label={`Pause at ${name}`}
              checked={breakpoint.enabled}
              onCheckedChange={() => toggle.run(breakpoint)}
            />
            <div className="min-w-0 flex-1 wrap-anywhere">
              <p className={breakpoint.name ? 'font-medium' : 'font-mono text-sm'}>{name}</p>
              <p className="font-mono text-xs text-faint">{detailOf(breakpoint)}</p>
            </div>
            <Badge tone={breakpoint.enabled ? 'amber' : 'neutral'}>{PHASE_NAMES[breakpoint.type]}</Badge>
            <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => remove.run(breakpoint)} />
          </li>
        );
      })}
    </ul>
  );
}
