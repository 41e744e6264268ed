import type { Breakpoint } from '@understudy/core/api';
import { CirclePause, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Badge } from '@/ui/badge';
import { IconButton } from '@/ui/button';
import { EmptyState } from '@/ui/states';
import { Switch } from '@/ui/switch';
import { toast } from '@/ui/toast';
import { describeMatch } from '../rules/matches';
import { definitionOf } from './draft';
import { PHASE_NAMES, describeConditions } from './wording';

interface Props {
  breakpoints: Breakpoint[];
  onEdit: (breakpoint: Breakpoint) => void;
}

export function BreakpointList({ breakpoints, onEdit }: Props): ReactNode {
  const { at } = useCollection();
  const refreshes = [api.breakpoints.list];
  const toggle = useChange(
    ({ id, enabled }: Breakpoint) => api.breakpoints.update({ ...at, id, body: { enabled: !enabled } }),
    { refreshes },
  );
  const remove = useChange(({ id }: Breakpoint) => api.breakpoints.delete({ ...at, id }), {
    refreshes,
    onDone: (_, deleted) =>
      toast.undoable('The breakpoint is deleted', () =>
        api.breakpoints.create({ ...at, body: definitionOf(deleted) }),
      ),
  });

  if (breakpoints.length === 0) {
    return (
      <EmptyState icon={CirclePause} title="No breakpoints">
        A breakpoint holds a call while you edit it. Add one above, or right-click a request and choose “Break
        here”.
      </EmptyState>
    );
  }
  return (
    <ul>
      {breakpoints.map((breakpoint) => {
        const name = breakpoint.name || describeMatch(breakpoint.match);
        const conditions = describeConditions(breakpoint);
        return (
          <li key={breakpoint.id} className="flex min-h-12 items-center gap-3 border-b py-1.5 pr-2 pl-4">
            <Switch
              aria-label={`Pause at ${name}`}
              checked={breakpoint.enabled}
              onCheckedChange={() => toggle.run(breakpoint)}
            />
            <div className="min-w-0 flex-1 wrap-anywhere">
              <p className={breakpoint.name ? 'font-medium' : 'font-mono text-sm'}>{name}</p>
              {breakpoint.name && (
                <p className="font-mono text-xs text-faint">{describeMatch(breakpoint.match)}</p>
              )}
              {conditions && <p className="text-sm text-muted">If {conditions}</p>}
            </div>
            <Badge tone={breakpoint.enabled ? 'amber' : 'neutral'}>{PHASE_NAMES[breakpoint.type]}</Badge>
            <div className="flex">
              <IconButton icon={Pencil} label={`Edit ${name}`} onClick={() => onEdit(breakpoint)} />
              <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => remove.run(breakpoint)} />
            </div>
          </li>
        );
      })}
    </ul>
  );
}
