'use client';

import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '@/ui/link';
import { EmptyState } from '@/ui/states';

export default function NotFound(): ReactNode {
  return (
    <main className="flex h-dvh">
      <EmptyState
        icon={Compass}
        title="There is no such page"
        action={<LinkButton href="/">Go to your collections</LinkButton>}
      >
        The link may be mistyped. Mocks are served by the gateway, on a port of its own.
      </EmptyState>
    </main>
  );
}
