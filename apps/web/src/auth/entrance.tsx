'use client';

import { signIn } from 'next-auth/react';
import { type ReactNode, createContext, use, useSyncExternalStore } from 'react';
import { localPath } from '@/shell/paths';
import { Button } from '@/ui/button';
import { LoadingState } from '@/ui/states';
import { toast } from '@/ui/toast';

/** The ways into this instance, as the server knows them. */
interface Entrance {
  signup: 'open' | 'invite';
  providers: { id: string; name: string }[];
  hasCookie: boolean;
}

const EntranceContext = createContext<Entrance>({ signup: 'open', providers: [], hasCookie: false });

export const useEntrance = (): Entrance => use(EntranceContext);

const neverChanges = () => () => undefined;

export function EntranceProvider({ value, children }: { value: Entrance; children: ReactNode }): ReactNode {
  // A form that is shown before the page's scripts run would lose what is typed, and its buttons would do nothing.
  const isRunning = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  return <EntranceContext value={value}>{isRunning ? children : <LoadingState />}</EntranceContext>;
}

export function ProviderButtons({ next }: { next: string | null }): ReactNode {
  const { providers } = useEntrance();
  if (providers.length === 0) return null;
  return (
    <div className="flex flex-col gap-2">
      {providers.map(({ id, name }) => (
        <Button
          key={id}
          onClick={() => void signIn(id, { callbackUrl: localPath(next) }).catch(toast.failed)}
        >
          Continue with {name}
        </Button>
      ))}
      <p className="mt-2 flex items-center gap-3 text-sm text-faint before:flex-1 before:border-t before:border-line after:flex-1 after:border-t after:border-line">
        or
      </p>
    </div>
  );
}
