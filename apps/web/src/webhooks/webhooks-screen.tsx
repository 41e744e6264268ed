'use client';

import { type Delivery, deliverySchema, labelOf } from '@understudy/core/api';
import { SearchX, Webhook, X } from 'lucide-react';
import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { type ReactNode, useMemo } from 'react';
import { api } from '@/data/api';
import { usePages } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { useRules } from '@/rules/use-rules';
import { Button } from '@/ui/button';
import { type Column, DataTable } from '@/ui/data-table';
import { formatDuration } from '@/ui/format';
import { LinkButton } from '@/ui/link';
import { MoreMenu } from '@/ui/menu';
import { Page } from '@/ui/page';
import { Segmented } from '@/ui/segmented';
import { ShowMore } from '@/ui/show-more';
import { EmptyState, Loaded } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { DeliveryDrawer } from './delivery-drawer';
import {
  AttemptResult,
  Destination,
  POLLING,
  STATES,
  StateBadge,
  useDeliveryCommands,
} from './delivery-parts';

const STATE_NAMES = deliverySchema.shape.state.options;
const FILTERS = [
  { value: 'all' as const, label: 'All' },
  ...STATE_NAMES.map((value) => ({ value, label: STATES[value].label })),
];
const PARSERS = { state: parseAsStringLiteral(STATE_NAMES), rule: parseAsString, delivery: parseAsString };

export function WebhooksScreen(): ReactNode {
  const { at, href } = useCollection();
  const [{ state, rule, delivery }, set] = useQueryStates(PARSERS);
  const query = { state: state ?? undefined, ruleId: rule ?? undefined };
  const deliveries = usePages(api.deliveries.list, { ...at, query }, { ...POLLING, keepPrevious: true });
  const commandsOf = useDeliveryCommands();
  const { data: rules } = useRules();
  const names = useMemo(() => rules && new Map(rules.map((each) => [each.id, labelOf(each)])), [rules]);
  const nameOfRule = (id: string): string => (names ? (names.get(id) ?? 'A deleted rule') : '…');

  const roomy = delivery === null;
  const columns: (Column<Delivery> | false)[] = [
    { header: 'State', width: '6.75rem', cell: (item) => <StateBadge state={item.state} /> },
    {
      header: 'Sent to',
      width: 'minmax(0,2fr)',
      cell: (item) => <Destination {...item} />,
    },
    roomy && { header: 'Rule', cell: ({ ruleId }) => nameOfRule(ruleId) },
    {
      header: 'Last answer',
      width: roomy ? '9rem' : '6rem',
      className: 'text-sm text-muted whitespace-nowrap',
      cell: ({ attempts }) => {
        const attempt = attempts.at(-1);
        if (!attempt) return '–';
        return (
          <>
            <AttemptResult attempt={attempt} />
            {roomy && formatDuration(attempt.durationMs)}
          </>
        );
      },
    },
    roomy && {
      header: 'Attempts',
      width: '5rem',
      align: 'end',
      cell: ({ attempts }) => String(attempts.length),
    },
    {
      header: 'Triggered',
      width: '7.5rem',
      align: 'end',
      className: 'text-sm',
      cell: (item) => <TimeAgo at={item.createdAt} />,
    },
    roomy && {
      header: 'More',
      hideHeader: true,
      width: '2.75rem',
      cell: (item) => <MoreMenu label={`More for ${item.url}`} items={commandsOf(item)} />,
    },
  ];
  const toolbar = (
    <>
      <Segmented
        size="sm"
        aria-label="State"
        options={FILTERS}
        value={state ?? 'all'}
        onValueChange={(picked) => void set({ state: picked === 'all' ? null : picked })}
      />
      {rule !== null && (
        <Button size="sm" icon={X} aria-label="Show every rule’s" onClick={() => void set({ rule: null })}>
          <span className="max-w-48 truncate">{nameOfRule(rule)}</span>
        </Button>
      )}
    </>
  );
  const empty =
    state === null && rule === null ? (
      <EmptyState
        icon={Webhook}
        title="No webhook has been sent"
        action={<LinkButton href={href('rules')}>Go to the rules</LinkButton>}
      >
        A mock can call you back after it has answered, signed and with retries. Add a webhook to one, and
        each delivery is listed here.
      </EmptyState>
    ) : (
      <EmptyState
        icon={SearchX}
        title="No delivery passes the filter"
        action={<Button onClick={() => void set({ state: null, rule: null })}>Show all</Button>}
      />
    );
  return (
    <Page title="Webhooks" toolbar={toolbar}>
      <div className="flex min-h-0 flex-1">
        <div className="flex min-w-0 flex-1 flex-col overflow-y-auto">
          <Loaded query={deliveries}>
            {(items) =>
              items.length === 0 ? (
                empty
              ) : (
                <DataTable
                  flush
                  label="Deliveries"
                  items={items}
                  columns={columns.filter((column) => column !== false)}
                  keyOf={({ id }) => id}
                  selectedKey={delivery}
                  onOpen={({ id }) => void set({ delivery: id })}
                />
              )
            }
          </Loaded>
          <ShowMore query={deliveries} />
        </div>
        {delivery !== null && (
          <DeliveryDrawer
            id={delivery}
            nameOfRule={nameOfRule}
            onClose={() => void set({ delivery: null })}
          />
        )}
      </div>
    </Page>
  );
}
