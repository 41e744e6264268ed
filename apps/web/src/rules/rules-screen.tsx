'use client';

import type { Rule } from '@understudy/core/api';
import { clsx } from 'clsx';
import { Plus, SearchX, Trash2, Zap } from 'lucide-react';
import { parseAsString, useQueryState } from 'nuqs';
import { type ReactNode, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { ImportButton } from '@/import/import-button';
import { DriftButton } from '@/recording/drift-button';
import { presetMenu } from '@/rule-editor/presets';
import { RuleEditor } from '@/rule-editor/rule-editor';
import { Button } from '@/ui/button';
import { formatCount, plural } from '@/ui/format';
import { SearchInput } from '@/ui/input';
import { Menu, MoreMenu } from '@/ui/menu';
import { Page } from '@/ui/page';
import { EmptyState, Loaded } from '@/ui/states';
import { DeletedRules } from './deleted-rules';
import { FirstMock } from './first-mock';
import { RuleList } from './rule-list';
import { textOf } from './rule-parts';
import { ScratchRules } from './scratch-rules';
import { NEW_RULE, useOpenRule } from './use-open-rule';
import { useRules } from './use-rules';

export function RulesScreen(): ReactNode {
  const { rule } = useOpenRule();
  useEffect(() => {
    if (rule === null) return undefined;
    return () => document.querySelector<HTMLElement>(`[data-rule="${CSS.escape(rule)}"]`)?.focus();
  }, [rule]);
  return (
    <div className="relative flex min-w-0 flex-1">
      {/* It stays beneath the editor, to be found as it was left. */}
      <div className={clsx('flex min-w-0 flex-1', rule !== null && 'invisible')}>
        <Rules />
      </div>
      {rule !== null && (
        <div className="absolute inset-0 z-20 flex bg-surface">
          <RuleEditor key={rule} id={rule} />
        </div>
      )}
    </div>
  );
}

function holdsEach(words: string[], { name, action, match }: Rule): boolean {
  const { method = '', path = '', url = '', host = '', session = '' } = match;
  const text = [name, action, method, session, [path, url, host].map(textOf)].flat().join(' ').toLowerCase();
  return words.every((word) => text.includes(word));
}

function Rules(): ReactNode {
  const query = useRules();
  const { open } = useOpenRule();
  const [search, setSearch] = useQueryState('q', parseAsString.withDefault(''));
  const [showsDeleted, setShowsDeleted] = useState(false);
  const sought = useDeferredValue(search).trim().toLowerCase();
  const all = useMemo(
    () => query.data?.filter(({ isDefault, scratch }) => !isDefault && !scratch) ?? [],
    [query.data],
  );
  const scratch = useMemo(() => query.data?.filter((rule) => rule.scratch) ?? [], [query.data]);
  const shown = useMemo(() => {
    const words = sought.split(/\s+/);
    return sought ? all.filter((rule) => holdsEach(words, rule)) : all;
  }, [all, sought]);

  const toolbar = all.length > 0 && (
    <>
      <SearchInput
        label="Search rules"
        className="w-48 shrink-0 xl:w-56"
        value={search}
        onValueChange={(text) => void setSearch(text)}
      />
      <span role="status" className="truncate pl-1 text-sm text-faint">
        {sought && `${formatCount(shown.length)} of `}
        {plural(all.length, 'rule')}
        {!sought && all.length > 1 && <span className="max-xl:hidden">, tried from the top</span>}
      </span>
    </>
  );
  const actions = (
    <>
      <ImportButton size="sm" />
      <DriftButton size="sm" />
      <Menu align="end" items={presetMenu(({ id }) => open(NEW_RULE, { preset: id }))}>
        <Button size="sm" icon={Zap}>
          Add a failure
        </Button>
      </Menu>
      <Button size="sm" variant="primary" icon={Plus} onClick={() => open(NEW_RULE)}>
        New rule
      </Button>
      <MoreMenu
        label="More for the rules"
        items={[{ label: 'Deleted rules', icon: Trash2, onSelect: () => setShowsDeleted(true) }]}
      />
    </>
  );
  return (
    <Page title="Rules" toolbar={toolbar} actions={actions}>
      <Loaded query={query}>
        {(rules) => (
          <RuleList all={all} shown={shown} fallback={rules.findLast(({ isDefault }) => isDefault)}>
            <ScratchRules rules={scratch} />
            <FirstMock rules={all} />
            {shown.length === 0 && all.length > 0 && (
              <EmptyState
                icon={SearchX}
                title={`No rule holds “${sought}”`}
                action={<Button onClick={() => void setSearch('')}>Clear the search</Button>}
              >
                Names, methods, paths, hosts and actions are searched.
              </EmptyState>
            )}
          </RuleList>
        )}
      </Loaded>
      {showsDeleted && <DeletedRules onClose={() => setShowsDeleted(false)} />}
    </Page>
  );
}
