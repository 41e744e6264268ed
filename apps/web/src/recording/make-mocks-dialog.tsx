import type { RecordedRules, Remark } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useApi } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { plural } from '@/ui/format';
import { LoadingState, Notice } from '@/ui/states';
import { toast } from '@/ui/toast';
import { MockPreview } from './mock-preview';
import { Reasons } from './reasons';
import { RecordingChoices, USUAL_CHOICES } from './recording-choices';

interface Props {
  /** Traffic entries by id, or all of one session's. Read when the dialog opens. */
  source: { ids: string[] } | { session: string };
  onClose: () => void;
  /** Called before `onClose`, once the mocks are live. */
  onMade?: (made: RecordedRules) => void;
}

const reasonOf = ({ item, reason }: Remark): { subject: string; reason: string } => ({
  subject: item,
  reason,
});

/** Shows the mocks that some traffic would become, and makes them. */
export function MakeMocksDialog({ source, onClose, onMade }: Props): ReactNode {
  const { at } = useCollection();
  const [picked] = useState(source);
  const [choices, setChoices] = useState(USUAL_CHOICES);
  const body = { ...picked, ...choices, skipUnusable: true };
  const preview = useApi(api.recordings.toRules, { ...at, body: { ...body, dryRun: true } });
  const make = useChange(() => api.recordings.toRules({ ...at, body }), {
    refreshes: [api.rules],
    fields: [],
    onDone(made) {
      toast.done(`Made ${plural(made.created, 'mock')}`);
      onMade?.(made);
      onClose();
    },
  });
  // What an earlier opening left in the cache may be from before more traffic came.
  const planned = preview.isFetchedAfterMount && !preview.isError ? preview.data : undefined;
  const count = planned?.created ?? 0;

  return (
    <Dialog
      title="Make mocks"
      description="Each request gets the answer that it got here. The mocks go ahead of the rules that answer it now."
      width="lg"
      onClose={onClose}
      onSubmit={() => count > 0 && make.run()}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={make.busy} disabled={count === 0}>
            {count === 0 ? 'Make mocks' : `Make ${plural(count, 'mock')}`}
          </Button>
        </>
      }
    >
      <RecordingChoices choices={choices} onChange={setChoices} />
      {!planned && !preview.isError && <LoadingState rows={3} />}
      {planned && (
        <>
          {count === 0 ? (
            <Notice tone="amber">None of this traffic can become a mock.</Notice>
          ) : (
            <MockPreview mocks={planned.items} />
          )}
          <Reasons
            open
            title={`${plural(planned.skipped.length, 'request')} skipped`}
            items={planned.skipped.map(reasonOf)}
          />
          <Reasons title={plural(planned.notes.length, 'note')} items={planned.notes.map(reasonOf)} />
        </>
      )}
      <Notice>{preview.error?.message ?? make.formError}</Notice>
    </Dialog>
  );
}
