import type { Session } from '@understudy/core/api';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { confirm } from '@/ui/confirm';
import { toast } from '@/ui/toast';
import { useRefreshOn } from '../use-refresh-on';

const EVENTS = ['session:created', 'session:updated', 'session:deleted'] as const;

export function useSessions(): Session[] {
  useRefreshOn(EVENTS, api.sessions.list, 1000);
  return useAll(api.sessions.list, useCollection().at).data ?? [];
}

/** The one that is being looked at, or else the one that unnamed requests go to. */
export function currentOf(sessions: Session[], chosen: string | undefined): Session | undefined {
  return sessions.find(({ id, name, isActive }) =>
    chosen ? name === chosen.toLowerCase() || id === chosen : isActive,
  );
}

/** Asks first. */
export function useResetSession(): (name: string) => void {
  const { at } = useCollection();
  const reset = useChange((name: string) => api.sessions.reset({ ...at, name }), {
    refreshes: [api.sessions.list, api.state],
    onDone: ({ name }) => toast.done(`The session ${name} starts afresh`),
  });
  return (name) =>
    void confirm({
      title: `Reset the session ${name}?`,
      description: 'Its scenarios, counts and rate limits start again, and its traffic is deleted.',
      action: 'Reset session',
      danger: true,
    }).then((sure) => sure && reset.run(name));
}
