import { Timer } from 'lucide-react';
import { formatDuration } from '@/ui/format';
import { FieldRow, NumberField } from '../fields/plain';
import { partOf } from '../part';
import type { ActionForm } from './action-form';

export const delay: ActionForm<'delay'> = {
  label: 'Delay',
  about: 'Waits before the answer is made',
  icon: Timer,
  tone: 'blue',
  start: { delay: 1000 },
  summary: ({ delay: ms = 0, variance }) =>
    formatDuration(ms) + (variance ? ` ± ${formatDuration(variance)}` : ''),
  Fields: ({ config }) => (
    <FieldRow>
      <NumberField label="Wait" unit="ms" placeholder="0" part={partOf(config, 'delay')} />
      <NumberField label="Give or take" unit="ms" placeholder="0" part={partOf(config, 'variance')} />
    </FieldRow>
  ),
};
