'use client';

import { SearchX } from 'lucide-react';
import { useParams } from 'next/navigation';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { refresh } from '@/data/query-client';
import { OrgContext, useMe } from '@/data/scope';
import { LinkButton } from '@/ui/link';
import { EmptyState, ErrorState } from '@/ui/states';
import { Frame, Splash } from './frame';
import { remember } from './remembered';

/** Loads the organization that the address names. */
export function InOrg({ children }: { children: ReactNode }): ReactNode {
  const { org: name } = useParams<{ org: string }>();
  // Once found it is held by its id, or a new slug would lose it until the address has followed.
  const [foundId, setFoundId] = useState<string>();
  const org = useMe().orgs.find(({ id, slug }) => (foundId ? id === foundId : slug === name || id === name));
  const id = org?.id;
  if (id !== undefined && foundId === undefined) setFoundId(id);
  const at = useMemo(() => (id === undefined ? null : { org: id }), [id]);
  const { data: environments, error: environmentsError } = useAll(api.environments.list, at, {
    staleTime: Infinity,
  });
  const { data: collections, error: collectionsError } = useAll(api.collections.list, at);
  const scope = useMemo(
    () => (org && at && environments && collections ? { org, at, environments, collections } : undefined),
    [org, at, environments, collections],
  );
  useEffect(() => {
    if (id !== undefined) remember('org', id);
  }, [id]);

  if (scope) return <OrgContext value={scope}>{children}</OrgContext>;
  if (!org) {
    return (
      <Frame>
        <EmptyState
          icon={SearchX}
          title="There is no such organization"
          action={<LinkButton href="/">Go to your collections</LinkButton>}
        >
          It may have another address now, or you are not one of its members.
        </EmptyState>
      </Frame>
    );
  }
  const error = environmentsError ?? collectionsError;
  return (
    <Splash>
      {error && <ErrorState error={error} onRetry={() => void refresh(api.environments, api.collections)} />}
    </Splash>
  );
}
