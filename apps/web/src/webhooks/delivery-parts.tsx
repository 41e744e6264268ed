import type { Attempt, Delivery, DeliveryState } from '@understudy/core/api';
import { Ban, Check, Clock, type LucideIcon, RotateCw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Badge, MethodChip, StatusChip, type Tone } from '@/ui/badge';
import { toast } from '@/ui/toast';

/** No live event tells of deliveries. */
export const POLLING = { refetchInterval: 2000 };

export const STATES: Record<DeliveryState, { label: string; tone: Tone; icon: LucideIcon }> = {
  scheduled: { label: 'Scheduled', tone: 'blue', icon: Clock },
  retrying: { label: 'Retrying', tone: 'amber', icon: RotateCw },
  delivered: { label: 'Delivered', tone: 'green', icon: Check },
  failed: { label: 'Failed', tone: 'red', icon: X },
  cancelled: { label: 'Cancelled', tone: 'neutral', icon: Ban },
};

export function StateBadge({ state }: Pick<Delivery, 'state'>): ReactNode {
  const { label, tone, icon: Icon } = STATES[state];
  return (
    <Badge tone={tone}>
      <Icon />
      {label}
    </Badge>
  );
}

/** The path comes first: it is what tells one receiver's webhooks apart. */
export function Destination({ method, url }: Delivery): ReactNode {
  const [, host, path = url] = /^https?:\/\/([^/?#]+)(.*)$/i.exec(url) ?? [];
  return (
    <>
      <MethodChip method={method} />
      <span title={url} className="truncate font-mono text-sm">
        {path || '/'} <span className="pl-1 text-faint">{host}</span>
      </span>
    </>
  );
}

export function AttemptResult({ attempt: { status, error } }: { attempt: Attempt }): ReactNode {
  return status === null ? (
    <Badge tone="red" title={error ?? undefined}>
      No answer
    </Badge>
  ) : (
    <StatusChip status={status} />
  );
}

interface Command {
  label: string;
  icon: LucideIcon;
  disabled: boolean;
  onSelect: () => void;
}

/** Cancel and redeliver, each disabled where the delivery's state forbids it. */
export function useDeliveryCommands(): (delivery: Delivery) => Command[] {
  const { at } = useCollection();
  const change = useChange(
    ({ id, verb }: { id: string; verb: 'redeliver' | 'cancel' }) => api.deliveries[verb]({ ...at, id }),
    {
      refreshes: [api.deliveries],
      onDone: (_delivery, { verb }) =>
        toast.done(verb === 'cancel' ? 'Cancelled the webhook' : 'Sending it again'),
    },
  );
  return ({ id, state }) => [
    {
      label: 'Cancel',
      icon: Ban,
      disabled: change.busy || (state !== 'scheduled' && state !== 'retrying'),
      onSelect: () => change.run({ id, verb: 'cancel' }),
    },
    {
      label: 'Redeliver',
      icon: RotateCw,
      disabled: change.busy || state === 'scheduled',
      onSelect: () => change.run({ id, verb: 'redeliver' }),
    },
  ];
}
