import { Gauge } from 'lucide-react';
import { formatSize } from '@/ui/format';
import { Extras } from '../fields/extras';
import { LatencyField, describeLatency } from '../fields/latency';
import { FieldRow, NumberField } from '../fields/plain';
import { partOf } from '../part';
import type { ActionForm } from './action-form';

export const throttle: ActionForm<'throttle'> = {
  label: 'Throttle',
  about: 'Slows the answer down, like a poor network',
  icon: Gauge,
  tone: 'blue',
  start: { bytesPerSecond: 51_200 },
  summary: ({ bytesPerSecond, latency }) =>
    [bytesPerSecond && `${formatSize(bytesPerSecond)}/s`, latency && describeLatency(latency)]
      .filter(Boolean)
      .join(', '),
  Fields: ({ config }) => (
    <>
      <FieldRow>
        <NumberField
          label="Speed"
          unit="bytes/s"
          placeholder="Unlimited"
          className="col-span-2"
          part={partOf(config, 'bytesPerSecond')}
        />
      </FieldRow>
      <Extras>
        <LatencyField label="Latency" part={partOf(config, 'latency')} />
      </Extras>
    </>
  ),
};
