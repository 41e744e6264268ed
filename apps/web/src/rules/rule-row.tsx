import { isModifier } from '@understudy/core';
import { type Rule, labelOf } from '@understudy/core/api';
import { clsx } from 'clsx';
import { ArrowDownToLine, ArrowUpToLine, CopyPlus, History, Pin, Trash2 } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useCollection } from '@/data/scope';
import { ACTION_FORMS } from '@/rule-editor/actions/registry';
import { Badge } from '@/ui/badge';
import { isOnRow } from '@/ui/data-table';
import { formatCount, plural } from '@/ui/format';
import { Link } from '@/ui/link';
import { type MenuEntry, MoreMenu } from '@/ui/menu';
import { Segmented } from '@/ui/segmented';
import { Switch } from '@/ui/switch';
import { Cell, Row } from '@/ui/table';
import { ActionBadge, Effect, Methods, placeOf } from './rule-parts';
import { useOpenRule } from './use-open-rule';
import { useRuleCommands } from './use-rule-commands';

const FLIPS = [
  { value: 'mock', label: 'Mock' },
  { value: 'proxy', label: 'Proxy' },
] as const;

export interface RuleRowProps extends ComponentProps<'div'> {
  rule: Rule;
  hits: number;
  grip?: ReactNode;
  onSend?: (end: 'top' | 'bottom') => void;
}

export function RuleRow({ rule, hits, grip, onSend, ...props }: RuleRowProps): ReactNode {
  const { href } = useCollection();
  const { open } = useOpenRule();
  const { update, remove, duplicate } = useRuleCommands();
  const { id, action, enabled, isDefault } = rule;
  const label = labelOf(rule);
  const { place, narrowedBy } = placeOf(rule.match);
  const flip = FLIPS.find(({ value }) => value === action);
  const menu: MenuEntry[] = [
    { label: 'History', icon: History, onSelect: () => open(id, { tab: 'history' }) },
    ...(flip || isModifier(action) ? [] : FLIPS).map(({ value }) => ({
      label: `Switch to ${value}`,
      icon: ACTION_FORMS[value].icon,
      onSelect: () => update(rule, { action: value }),
    })),
  ];
  if (onSend) {
    menu.push(
      { label: 'Duplicate', icon: CopyPlus, onSelect: () => duplicate(rule, (copy) => open(copy.id)) },
      'separator',
      { label: 'Move to the top', icon: ArrowUpToLine, onSelect: () => onSend('top') },
      { label: 'Move to the bottom', icon: ArrowDownToLine, onSelect: () => onSend('bottom') },
      'separator',
      { label: 'Delete', icon: Trash2, danger: true, onSelect: () => remove(rule) },
    );
  }
  return (
    <Row onClick={(event) => isOnRow(event) && open(id)} {...props}>
      <Cell className="gap-1.5! pl-0!">
        {grip ?? <Pin className="mx-[5px] text-control" />}
        <Switch
          aria-label={`Enable ${label}`}
          checked={enabled}
          onCheckedChange={(checked) => update(rule, { enabled: checked })}
        />
      </Cell>
      <Cell className={clsx(!enabled && 'text-faint')}>
        <button
          type="button"
          data-rule={id}
          title={label}
          onClick={() => open(id)}
          className={clsx('truncate rounded-sm', rule.name ? 'font-medium' : 'text-faint')}
        >
          {label}
        </button>
      </Cell>
      <Cell className={clsx('pr-0!', !enabled && 'grayscale')}>
        <Methods match={rule.match} />
      </Cell>
      <Cell className={clsx('text-sm', (!enabled || isDefault) && 'text-faint')}>
        <span title={place} className={clsx('truncate', !isDefault && 'font-mono')}>
          {isDefault ? 'Everything else' : place}
        </span>
        {narrowedBy.length > 0 && (
          <Badge title={`Also matches on ${narrowedBy.join(', ')}`}>+{narrowedBy.length}</Badge>
        )}
      </Cell>
      <Cell className={clsx(!enabled && 'grayscale')}>
        {flip ? (
          <Segmented
            size="sm"
            aria-label={`Action of ${label}`}
            options={FLIPS}
            value={flip.value}
            onValueChange={(value) => update(rule, { action: value })}
          />
        ) : (
          <ActionBadge action={action} />
        )}
      </Cell>
      <Cell className={clsx(!enabled && !isDefault && 'grayscale')}>
        {isDefault && !enabled ? (
          <Badge tone="amber" title="A call that no rule answers gets 404 NO_MATCHING_ROUTE">
            Strict: the rest get 404
          </Badge>
        ) : (
          <Effect rule={rule} />
        )}
      </Cell>
      <Cell align="end" className="text-sm text-faint">
        {isDefault ? 'last' : String(rule.priority)}
      </Cell>
      <Cell align="end" className="text-sm text-faint">
        {hits === 0 ? (
          '–'
        ) : (
          <Link
            href={href(`traffic?ruleId=${id}`)}
            aria-label={`${plural(hits, 'hit')} of ${label}`}
            className="rounded-sm text-ink hover:underline"
          >
            {formatCount(hits)}
          </Link>
        )}
      </Cell>
      <Cell align="end" className="px-0!">
        <MoreMenu label={`More for ${label}`} items={menu} />
      </Cell>
    </Row>
  );
}
