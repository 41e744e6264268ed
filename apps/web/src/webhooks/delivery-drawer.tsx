import { headerListOf } from '@understudy/core';
import type { DeliveryDetail } from '@understudy/core/api';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useApi } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { MethodChip } from '@/ui/badge';
import { Button } from '@/ui/button';
import { CopyButton } from '@/ui/copy';
import { Drawer } from '@/ui/drawer';
import { formatClock, formatDateTime, formatDuration } from '@/ui/format';
import { Link } from '@/ui/link';
import { MessageView } from '@/ui/message-view';
import { Section } from '@/ui/page';
import { Loaded } from '@/ui/states';
import { AttemptResult, POLLING, StateBadge, useDeliveryCommands } from './delivery-parts';

interface Props {
  id: string;
  nameOfRule: (id: string) => string;
  onClose: () => void;
}

export function DeliveryDrawer({ id, nameOfRule, onClose }: Props): ReactNode {
  const { at } = useCollection();
  const query = useApi(api.deliveries.get, { ...at, id }, POLLING);
  const commandsOf = useDeliveryCommands();
  const { data } = query;
  return (
    <Drawer
      label="Delivery"
      size="44%"
      onClose={onClose}
      title={<>Delivery {data && <StateBadge state={data.state} />}</>}
      actions={
        data &&
        commandsOf(data).map(({ label, icon, disabled, onSelect }) => (
          <Button key={label} size="sm" icon={icon} disabled={disabled} onClick={onSelect}>
            {label}
          </Button>
        ))
      }
    >
      <Loaded query={query}>
        {(delivery) => <Details delivery={delivery} rule={nameOfRule(delivery.ruleId)} />}
      </Loaded>
    </Drawer>
  );
}

function Details({ delivery, rule }: { delivery: DeliveryDetail; rule: string }): ReactNode {
  const { href } = useCollection();
  const { id, ruleId, trafficId, method, url, attempts, request, createdAt } = delivery;
  return (
    <div className="flex flex-col gap-6 p-4">
      <dl className="grid grid-cols-[6rem_minmax(0,1fr)] items-center gap-y-1.5 [&>dt]:text-muted">
        <dt>Rule</dt>
        <dd className="truncate">
          <Link href={href(`rules?rule=${ruleId}`)} className="link">
            {rule}
          </Link>
        </dd>
        <dt>Triggered</dt>
        <dd>
          {formatDateTime(createdAt)}
          {trafficId !== null && (
            <>
              , by{' '}
              <Link href={href(`traffic?entry=${trafficId}`)} className="link">
                this call
              </Link>
            </>
          )}
        </dd>
        <dt>Webhook id</dt>
        <dd className="flex items-center gap-1">
          <span className="truncate font-mono text-sm">{id}</span>
          <CopyButton text={id} label="Copy the id" />
        </dd>
      </dl>
      <Section title="Attempts">
        {attempts.length === 0 ? (
          <p className="text-muted">None has been made.</p>
        ) : (
          <ol className="card divide-y text-sm">
            {attempts.map((attempt, index) => (
              <li key={index} className="px-3 py-2">
                <div className="flex items-center gap-3 tabular-nums">
                  <span className="w-4 text-faint">{index + 1}</span>
                  <AttemptResult attempt={attempt} />
                  <span className="flex-1 text-muted">in {formatDuration(attempt.durationMs)}</span>
                  <span title={formatDateTime(attempt.at)} className="text-muted">
                    {formatClock(attempt.at)}
                  </span>
                </div>
                {attempt.error !== null && (
                  <p className="mt-1 pl-7 wrap-anywhere text-muted">{attempt.error}</p>
                )}
              </li>
            ))}
          </ol>
        )}
      </Section>
      <Section title="Request">
        <MessageView
          label="Body that was sent"
          title={
            <>
              <MethodChip method={method} />
              <span className="wrap-anywhere">{url}</span>
            </>
          }
          headers={headerListOf(request?.headers ?? {})}
          body={request?.body ?? ''}
          note={request ? undefined : 'Its headers and body are rendered at the first attempt.'}
        />
      </Section>
    </div>
  );
}
