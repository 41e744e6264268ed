import type { DriftCheck, DriftReport, ShapeChange } from '@understudy/core/api';
import { ArrowRight, Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Badge, MethodChip, StatusChip, type Tone } from '@/ui/badge';
import { Button } from '@/ui/button';
import { formatCount, plural } from '@/ui/format';
import { Notice } from '@/ui/states';
import { Reasons } from './reasons';

const CHANGE_TONES: Record<ShapeChange['change'], Tone> = { added: 'green', gone: 'red', retyped: 'amber' };

export function DriftFindings({ report }: { report: DriftReport }): ReactNode {
  const { checked, drifted, failed, items, skipped } = report;
  const withOutcome = (wanted: DriftCheck['outcome']): DriftCheck[] =>
    items.filter(({ outcome }) => outcome === wanted);
  return (
    <>
      {checked === 0 ? (
        <Notice tone="blue">No mock could be compared with the real API.</Notice>
      ) : (
        <Notice tone={drifted > 0 ? 'amber' : 'green'}>
          {drifted > 0 ? `Drift in ${formatCount(drifted)} of` : 'No drift in'} {plural(checked, 'mock')}{' '}
          checked.
        </Notice>
      )}
      {withOutcome('drifted').map((check) => (
        <DriftedMock key={check.ruleId} check={check} />
      ))}
      <Reasons
        open
        title={`${formatCount(failed)} failed`}
        items={withOutcome('failed').map(({ label, note }) => ({ subject: label, reason: note ?? '' }))}
      />
      <Reasons
        open={checked === 0}
        title={`${formatCount(skipped.length)} not checked`}
        items={skipped.map(({ label, reason }) => ({ subject: label, reason }))}
      />
    </>
  );
}

function DriftedMock({ check }: { check: DriftCheck }): ReactNode {
  const { ruleId: id, label, method, url, status, changes, omittedHeaders, update, note } = check;
  const { at } = useCollection();
  const [updated, setUpdated] = useState(false);
  const save = useChange((body: NonNullable<DriftCheck['update']>) => api.rules.update({ ...at, id, body }), {
    refreshes: [api.rules],
    fields: [],
    onDone: () => setUpdated(true),
  });
  const statusDiffers = status !== null && status.mock !== status.real;
  return (
    <section aria-label={label} className="rounded-lg border">
      <div className="flex items-center gap-3 border-b px-3 py-2">
        <div className="min-w-0 flex-1">
          <h3 className="truncate font-medium">{label}</h3>
          <p className="truncate font-mono text-xs text-muted">
            <MethodChip method={method} /> {url}
          </p>
        </div>
        {updated && (
          <Badge role="status" tone="green">
            <Check /> Updated
          </Badge>
        )}
        {update && !updated && (
          <Button size="sm" busy={save.busy} onClick={() => save.run(update)}>
            Update the mock
          </Button>
        )}
      </div>
      <div className="flex flex-col gap-1.5 px-3 py-2.5 text-sm wrap-anywhere">
        {statusDiffers && (
          <p className="flex items-center gap-2">
            The mock answers <StatusChip status={status.mock} /> and the real API{' '}
            <StatusChip status={status.real} />
          </p>
        )}
        {statusDiffers && omittedHeaders.length > 0 && (
          <p className="text-muted">It was sent without {omittedHeaders.join(', ')}. Go back to give that.</p>
        )}
        {changes.map((change) => (
          <FieldChange key={`${change.change} ${change.path}`} {...change} />
        ))}
        {note !== null && <p className="text-muted">{note}</p>}
        <Notice>{save.formError}</Notice>
      </div>
    </section>
  );
}

function FieldChange({ path, change, from, to, renamedTo }: ShapeChange): ReactNode {
  return (
    <p className="flex flex-wrap items-center gap-x-2">
      <Badge tone={CHANGE_TONES[change]} className="w-14 justify-center">
        {change}
      </Badge>
      <span className="font-mono">{path || 'The body'}</span>
      <span className="flex items-center gap-1 text-muted">
        {from}
        {change === 'retyped' && <ArrowRight role="img" aria-label="is now" className="size-3" />}
        {to}
        {renamedTo !== undefined && `, perhaps renamed to ${renamedTo}`}
      </span>
    </p>
  );
}
