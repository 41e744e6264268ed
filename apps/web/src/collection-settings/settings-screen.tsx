'use client';

import type { ReactNode } from 'react';
import { useCollection } from '@/data/scope';
import { CodeEditor } from '@/ui/code';
import { Page } from '@/ui/page';

export function SettingsScreen(): ReactNode {
  const { collection } = useCollection();
  return (
    <Page title="Settings" width="narrow">
      <CodeEditor label="Settings" language="json" value={JSON.stringify(collection.settings, null, 2)} />
    </Page>
  );
}
