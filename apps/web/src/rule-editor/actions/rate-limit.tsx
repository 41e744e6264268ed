import { TrafficCone } from 'lucide-react';
import { formatDuration, plural } from '@/ui/format';
import { FieldRow, NumberField } from '../fields/plain';
import { partOf } from '../part';
import type { ActionForm } from './action-form';

export const rateLimit: ActionForm<'rate-limit'> = {
  label: 'Rate limit',
  about: 'Passes so many calls, then answers 429',
  icon: TrafficCone,
  tone: 'amber',
  start: { limit: 5, windowMs: 10_000 },
  summary: ({ limit, windowMs }) => `${plural(limit, 'call')} in ${formatDuration(windowMs)}`,
  Fields: ({ config }) => (
    <>
      <FieldRow>
        <NumberField label="Limit" unit="calls" part={partOf(config, 'limit')} />
        <NumberField label="Window" unit="ms" part={partOf(config, 'windowMs')} />
      </FieldRow>
      <p className="text-sm text-faint">
        Further calls get 429 with a true Retry-After. Each session counts its own.
      </p>
    </>
  ),
};
