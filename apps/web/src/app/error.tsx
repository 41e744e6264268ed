'use client';

import type { ReactNode } from 'react';
import { ErrorState } from '@/ui/states';

export default function ErrorPage({ error }: { error: Error }): ReactNode {
  return (
    <main className="flex h-dvh">
      <ErrorState error={error} onRetry={() => location.reload()} />
    </main>
  );
}
