import { type Rule, type RuleVersion, differencesOf } from '@understudy/core/api';
import { clsx } from 'clsx';
import { Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { usePages } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { editList, withRule } from '@/rules/rule-cache';
import { useOpenRule } from '@/rules/use-open-rule';
import { Avatar } from '@/ui/avatar';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { DiffView } from '@/ui/code';
import { Segmented } from '@/ui/segmented';
import { ShowMore } from '@/ui/show-more';
import { Loaded, Notice } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { toast } from '@/ui/toast';
import { mayDiscardEdits } from '@/ui/unsaved';
import { definitionOf, isSame } from './draft';
import { readable } from './readable';

const COMPARISONS = [
  { value: 'previous', label: 'What it changed' },
  { value: 'current', label: 'Against the current' },
] as const;

interface Props {
  rule: Rule;
  onRolledBack: () => void;
}

function changedFields({ version, rule }: RuleVersion, previous: RuleVersion | undefined): string {
  if (!previous) return version === 1 ? 'Created' : '';
  if (previous.rule.action !== rule.action) return `From ${previous.rule.action} to ${rule.action}`;
  const names = differencesOf(previous.rule, rule).map(
    ({ path }) => path[path[0] === 'config' ? 1 : 0] ?? 'config',
  );
  return names.length > 0 ? `Changed ${[...new Set(names)].join(', ')}` : 'No field changed';
}

export function History({ rule, onRolledBack }: Props): ReactNode {
  const { at } = useCollection();
  const versions = usePages(api.rules.versions, { ...at, id: rule.id });
  const { version: picked, showVersion } = useOpenRule();
  const [against, setAgainst] = useState<'previous' | 'current'>('previous');
  const rollback = useChange(
    (version: number) =>
      api.rules.rollback({ ...at, id: rule.id, body: { version, expectedVersion: rule.version } }),
    {
      refreshes: [api.rules.get, api.rules.versions, api.explain],
      fields: [],
      onDone(now, version) {
        editList(at, withRule(now));
        onRolledBack();
        showVersion(null);
        setAgainst('previous');
        toast.done(`Rolled back to version ${version}, and live`);
      },
    },
  );
  return (
    <Loaded query={versions}>
      {(list) => {
        const place = Math.max(
          0,
          list.findIndex(({ version }) => version === picked),
        );
        const [shown, previous] = [list[place], list[place + 1]];
        if (!shown) return null;
        const current = { version: rule.version, rule: definitionOf(rule) };
        const [before, after] = against === 'previous' && previous ? [previous, shown] : [shown, current];
        const labelled = ({ version }: { version: number }): string =>
          `Version ${version}${version === rule.version ? ', current' : ''}`;
        return (
          <div className="flex min-h-0 flex-1">
            <nav
              aria-label="Versions"
              className="flex w-72 shrink-0 flex-col gap-0.5 overflow-y-auto border-r p-2"
            >
              {list.map((each, index) => {
                const who = each.author.name ?? each.author.email;
                return (
                  <button
                    key={each.version}
                    type="button"
                    aria-current={each === shown}
                    onClick={() => showVersion(each.version)}
                    className={clsx(
                      'flex gap-2.5 rounded-md p-2 text-left',
                      each === shown ? 'bg-selected' : 'hover:bg-hover',
                    )}
                  >
                    <Avatar name={who} />
                    <span className="flex min-w-0 flex-1 flex-col text-sm">
                      <span className="flex items-center gap-2 text-base font-medium">
                        Version {each.version}
                        {each.version === rule.version && <Badge tone="green">Live</Badge>}
                      </span>
                      <span className="truncate">{changedFields(each, list[index + 1])}</span>
                      <span className="truncate text-muted">
                        <TimeAgo at={each.createdAt} /> by {who}
                      </span>
                    </span>
                  </button>
                );
              })}
              <ShowMore query={versions} />
            </nav>
            <div className="flex min-w-0 flex-1 flex-col gap-3 p-4">
              <div className="flex items-center justify-between">
                <Segmented
                  size="sm"
                  aria-label="Comparison"
                  options={COMPARISONS.map((each) => ({
                    ...each,
                    disabled: !previous && each.value === 'previous',
                  }))}
                  value={previous ? against : 'current'}
                  onValueChange={setAgainst}
                />
                {!isSame(shown.rule, current.rule) && (
                  <Button
                    size="sm"
                    icon={Undo2}
                    busy={rollback.busy}
                    onClick={() => void mayDiscardEdits().then((may) => may && rollback.run(shown.version))}
                  >
                    Roll back to version {shown.version}
                  </Button>
                )}
              </div>
              <Notice>{rollback.formError}</Notice>
              <DiffView
                className="min-h-0"
                before={readable(before.rule)}
                after={readable(after.rule)}
                beforeLabel={labelled(before)}
                afterLabel={labelled(after)}
              />
            </div>
          </div>
        );
      }}
    </Loaded>
  );
}
