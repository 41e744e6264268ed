import { DEFAULT_SESSION } from '@understudy/core';
import { CircleDot, Drama, Plus, RotateCcw, Search, Trash2, Workflow } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { confirm } from '@/ui/confirm';
import { MoreMenu } from '@/ui/menu';
import { toast } from '@/ui/toast';
import { useFilters } from '../view';
import { FindSessionDialog, NewSessionDialog } from './session-dialogs';
import { SessionPicker } from './session-picker';
import { currentOf, useResetSession, useSessions } from './use-sessions';

const FEW = 10;

interface Props {
  onShowState: () => void;
  onMakeMocks: (session: string) => void;
}

export function SessionControl({ onShowState, onMakeMocks }: Props): ReactNode {
  const { at } = useCollection();
  const [{ session: chosen }, setFilters] = useFilters();
  const sessions = useSessions();
  const current = currentOf(sessions, chosen);
  const [dialog, setDialog] = useState<'new' | 'find'>();
  const choose = (session: string | null): void => void setFilters({ session });

  const refreshes = [api.sessions.list];
  const reset = useResetSession();
  const activate = useChange((name: string) => api.sessions.activate({ ...at, name }), {
    refreshes,
    onDone: ({ name }) => toast.done(`Calls that name no session now go to ${name}`),
  });
  const remove = useChange((name: string) => api.sessions.delete({ ...at, name }), {
    refreshes,
    onDone: () => choose(null),
  });
  const askToRemove = async (name: string): Promise<void> => {
    const description =
      'Its traffic, its state and the rules that name it go with it. They cannot be brought back.';
    if (
      await confirm({
        title: `Delete the session ${name}?`,
        description,
        action: 'Delete session',
        danger: true,
      })
    )
      remove.run(name);
  };
  const dialogProps = { onChoose: choose, onClose: () => setDialog(undefined) };

  return (
    <div className="flex items-center gap-1">
      <SessionPicker
        sessions={sessions}
        value={chosen}
        onChange={choose}
        more={[
          'separator',
          sessions.length > FEW && {
            label: 'Find a session…',
            icon: Search,
            onSelect: () => setDialog('find'),
          },
          { label: 'New session…', icon: Plus, onSelect: () => setDialog('new') },
        ]}
      />
      {current && (
        <MoreMenu
          label="Session actions"
          items={[
            { heading: current.isActive ? `${current.name}, the active session` : current.name },
            { label: 'Show its state', icon: Workflow, onSelect: onShowState },
            { label: 'Make mocks of its traffic…', icon: Drama, onSelect: () => onMakeMocks(current.name) },
            !current.isActive && {
              label: 'Make it active',
              icon: CircleDot,
              onSelect: () => activate.run(current.name),
            },
            'separator',
            { label: 'Reset…', icon: RotateCcw, onSelect: () => reset(current.name) },
            current.name !== DEFAULT_SESSION && {
              label: 'Delete…',
              icon: Trash2,
              danger: true,
              onSelect: () => void askToRemove(current.name),
            },
          ]}
        />
      )}
      {dialog === 'new' && <NewSessionDialog {...dialogProps} />}
      {dialog === 'find' && <FindSessionDialog sessions={sessions} {...dialogProps} />}
    </div>
  );
}
