import type { CollectionPatch } from '@understudy/core/api';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { plural } from '@/ui/format';
import { Notice } from '@/ui/states';

/** Why requests may be missing from the record. */
export function RecordNotices({ dropped }: { dropped: number }): ReactNode {
  const { at, collection } = useCollection();
  const change = useChange(
    (settings: CollectionPatch['settings']) => api.collections.update({ ...at, body: { settings } }),
    { refreshes: [api.collections] },
  );
  const mend = (label: string, settings: CollectionPatch['settings']): ReactNode => (
    <Button size="sm" className="-my-1" busy={change.busy} onClick={() => change.run(settings)}>
      {label}
    </Button>
  );
  return (
    <>
      {collection.settings.paused && (
        <Notice tone="amber" action={mend('Resume the collection', { paused: false })}>
          This collection is paused: every call to it gets a 503.
        </Notice>
      )}
      {!collection.settings.capture && (
        <Notice tone="amber" action={mend('Turn capture on', { capture: true })}>
          Capture is off: calls are answered, but not recorded.
        </Notice>
      )}
      {dropped > 0 && (
        <Notice tone="amber">
          {plural(dropped, 'request was', 'requests were')} answered but not recorded, because a gateway’s
          buffer was full.
        </Notice>
      )}
    </>
  );
}
