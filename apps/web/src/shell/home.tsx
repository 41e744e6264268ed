'use client';

import { Building2, Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { useMe } from '@/data/scope';
import { Button } from '@/ui/button';
import { EmptyState } from '@/ui/states';
import { Frame, Splash } from './frame';
import { NewOrgDialog } from './new-org-dialog';
import { paths } from './paths';
import { recall } from './remembered';

export function Home(): ReactNode {
  const { orgs } = useMe();
  const router = useRouter();
  const [creating, setCreating] = useState(false);
  useEffect(() => {
    const org = orgs.find(({ id }) => id === recall('org')) ?? orgs[0];
    if (org) router.replace(paths.collections(org));
  }, [orgs, router]);

  if (orgs.length > 0) return <Splash />;
  return (
    <Frame>
      <EmptyState
        icon={Building2}
        title="You are in no organization"
        action={
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            New organization
          </Button>
        }
      >
        Make one of your own, or ask a teammate for an invitation.
      </EmptyState>
      {creating && <NewOrgDialog onClose={() => setCreating(false)} />}
    </Frame>
  );
}
