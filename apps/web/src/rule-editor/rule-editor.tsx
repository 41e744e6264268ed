import { ApiError } from '@understudy/client';
import type { Rule } from '@understudy/core/api';
import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useLiveEvent, useOnConnect } from '@/data/live';
import { useApi } from '@/data/queries';
import { refresh } from '@/data/query-client';
import { useCollection } from '@/data/scope';
import { NEW_RULE, useOpenRule } from '@/rules/use-open-rule';
import { Button } from '@/ui/button';
import { EmptyState, Loaded } from '@/ui/states';
import { BLANK } from './draft';
import { PRESETS, withPreset } from './presets';
import { Workbench } from './workbench';

export function RuleEditor({ id }: { id: string }): ReactNode {
  const { at } = useCollection();
  const { open, preset: presetId } = useOpenRule();
  const [start] = useState(() => {
    const preset = PRESETS.find((each) => each.id === presetId);
    return preset ? withPreset(BLANK, preset) : BLANK;
  });
  const query = useApi(api.rules.get, id === NEW_RULE ? null : { ...at, id });
  const [isDeleted, setDeleted] = useState(false);

  // An event's copy of a rule has rounded numbers, so it is only a cue to fetch.
  const reload = (): void => void (isDeleted || refresh(api.rules.get, api.rules.versions, api.explain));
  const notice = (rule: Pick<Rule, 'id' | 'version'>): void => {
    if (rule.id === id && rule.version !== query.data?.version) reload();
  };
  useOnConnect(reload);
  useLiveEvent('rule:updated', notice);
  useLiveEvent('rule:toggled', notice);
  useLiveEvent('rules:reordered', (rules) => rules.forEach(notice));
  useLiveEvent('rules:changed', reload);
  useLiveEvent('rule:deleted', (gone) => gone === id && setDeleted(true));
  useLiveEvent('rule:created', (rule) => rule.id === id && setDeleted(false));

  const isGone = query.error instanceof ApiError && [400, 404].includes(query.error.status);
  if (id === NEW_RULE) return <Workbench latest={undefined} start={start} isDeleted={false} />;
  if (isGone && !query.data) {
    return (
      <EmptyState
        icon={SearchX}
        title="There is no such rule"
        action={<Button onClick={() => open(null)}>All rules</Button>}
      >
        If it was deleted, it can be restored from the menu above the list.
      </EmptyState>
    );
  }
  return (
    <Loaded query={query}>
      {(rule) => <Workbench latest={rule} start={start} isDeleted={isDeleted || isGone} />}
    </Loaded>
  );
}
