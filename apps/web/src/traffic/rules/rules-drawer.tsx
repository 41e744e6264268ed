import type { Rule } from '@understudy/core/api';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { ActionBadge } from '@/rules/rule-parts';
import { Drawer } from '@/ui/drawer';
import { formatCount } from '@/ui/format';
import { Link } from '@/ui/link';
import { Loaded } from '@/ui/states';
import { Switch } from '@/ui/switch';
import { toast } from '@/ui/toast';
import { Group } from '../detail/group';
import { type HostMatch, describeMatch } from './matches';
import { QuickForm } from './quick-form';
import { useKnownRules } from './known-rules';

const MAX_LISTED = 100;

export function RulesDrawer({
  hostToModify,
  onClose,
}: {
  hostToModify?: HostMatch;
  onClose: () => void;
}): ReactNode {
  const rules = useKnownRules();
  return (
    <Drawer label="Rules" side="left" size="19rem" onClose={onClose}>
      <Group title="Quick rule">
        <QuickForm hostToModify={hostToModify} />
      </Group>
      <Loaded query={rules}>
        {(all) => <ActiveRules rules={all.filter(({ enabled, scratch }) => enabled && !scratch)} />}
      </Loaded>
    </Drawer>
  );
}

function ActiveRules({ rules }: { rules: Rule[] }): ReactNode {
  const { at, href } = useCollection();
  const setEnabled = (id: string, enabled: boolean): Promise<Rule> =>
    api.rules.update({ ...at, id, body: { enabled } });
  const switchOff = useChange((id: string) => setEnabled(id, false), {
    onDone: ({ id, name }) =>
      toast.undoable(`Switched off ${name || 'the rule'}`, () => setEnabled(id, true)),
  });
  return (
    <Group title="Active rules" count={rules.length}>
      <ul className="flex flex-col gap-2.5">
        {rules.slice(0, MAX_LISTED).map(({ id, name, match, action, isDefault }) => (
          <li key={id} className="flex items-center gap-2">
            <div className="min-w-0 flex-1">
              <Link href={href(`rules?rule=${id}`)} className="block truncate font-medium hover:underline">
                {name || describeMatch(match)}
              </Link>
              <div className="mt-0.5 flex items-center gap-1.5">
                <ActionBadge action={action} />
                <span className="truncate font-mono text-xs text-faint">{describeMatch(match)}</span>
              </div>
            </div>
            {!isDefault && (
              <Switch
                checked
                aria-label={`${name || describeMatch(match)} is on`}
                onCheckedChange={() => switchOff.run(id)}
              />
            )}
          </li>
        ))}
      </ul>
      <Link href={href('rules')} className="link mt-3 inline-block">
        {rules.length > MAX_LISTED
          ? `${formatCount(rules.length - MAX_LISTED)} more, with all rules`
          : 'All rules'}
      </Link>
    </Group>
  );
}
