'use client';

import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useApi } from '@/data/queries';
import { isSignedOut } from '@/data/query-client';
import { MeContext } from '@/data/scope';
import { ErrorState } from '@/ui/states';
import { Splash } from './frame';

export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const { data: me, error, refetch } = useApi(api.accounts.me, {});
  if (me) return <MeContext value={me}>{children}</MeContext>;
  return (
    <Splash>
      {error && !isSignedOut(error) && <ErrorState error={error} onRetry={() => void refetch()} />}
    </Splash>
  );
}
