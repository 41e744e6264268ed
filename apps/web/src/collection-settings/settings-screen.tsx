'use client';

import { parseAsStringLiteral, useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { Page } from '@/ui/page';
import { Tabs } from '@/ui/tabs';
import { mayDiscardEdits } from '@/ui/unsaved';
import { Connect } from './connect';
import { Files } from './files';
import { General } from './general';
import { Variables } from './variables';

const TABS = [
  { value: 'general', label: 'General' },
  { value: 'connect', label: 'Connect' },
  { value: 'variables', label: 'Variables' },
  { value: 'files', label: 'Files' },
] as const;
const PANELS = { general: General, connect: Connect, variables: Variables, files: Files };

const tabParser = parseAsStringLiteral(TABS.map(({ value }) => value)).withDefault('general');

export function SettingsScreen(): ReactNode {
  const [tab, setTab] = useQueryState('tab', tabParser);
  const Panel = PANELS[tab];
  return (
    <Page title="Settings">
      <Tabs
        manual
        label="Settings"
        tabs={TABS}
        value={tab}
        onValueChange={(to) => void mayDiscardEdits().then((may) => may && void setTab(to))}
      >
        <div className="mx-auto flex w-full max-w-3xl flex-col gap-8 p-6 pb-16">
          <Panel />
        </div>
      </Tabs>
    </Page>
  );
}
