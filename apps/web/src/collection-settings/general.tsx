import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useDeleteCollection } from '@/collections/use-delete-collection';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { Form } from '@/ui/form';
import { ActionRow } from '@/ui/form-card';
import { Section } from '@/ui/page';
import { toast } from '@/ui/toast';
import { useUnsavedGuard } from '@/ui/unsaved';
import { type Draft, draftOf, patchBetween } from './draft';
import { Options } from './options';

export function General(): ReactNode {
  const { at, collection } = useCollection();
  const remove = useDeleteCollection();
  const [edits, setEdits] = useState<Partial<Draft>>({});
  const saved = draftOf(collection);
  const draft = { ...saved, ...edits };
  const patch = patchBetween(saved, draft);
  useUnsavedGuard(patch !== undefined);

  const save = useChange(() => api.collections.update({ ...at, body: patch ?? {} }), {
    fields: ['name', 'targetUrl', 'settings'],
    refreshes: [api.collections.list],
    onDone() {
      setEdits({});
      toast.done('Settings saved, and live');
    },
  });
  const discard = (): void => {
    setEdits({});
    save.reset();
  };

  return (
    <Form onSubmit={save.run} className="flex flex-col gap-8">
      <Options draft={draft} edit={(more) => setEdits({ ...edits, ...more })} errorAt={save.errorAt} />
      <Section title="Deletion">
        <div className="card">
          <ActionRow
            title="Delete this collection"
            description="Its URL answers 404 until you restore it from Collections."
          >
            <Button icon={Trash2} className="text-red!" onClick={() => remove(collection)}>
              Delete
            </Button>
          </ActionRow>
        </div>
      </Section>
      {patch && (
        <div className="floating sticky bottom-4 z-10 flex items-center gap-2 py-2 pr-2 pl-4">
          <p role="status" className={save.error ? 'flex-1 text-red' : 'flex-1 text-muted'}>
            {save.error
              ? (save.formError ?? 'Not saved: see the marked fields.')
              : 'You have unsaved changes.'}
          </p>
          <Button variant="ghost" onClick={discard}>
            Discard
          </Button>
          <Button type="submit" variant="primary" busy={save.busy}>
            Save changes
          </Button>
        </div>
      )}
    </Form>
  );
}
