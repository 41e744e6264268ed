import type { Collection } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { paths } from '@/shell/paths';
import { Field } from '@/ui/field';
import { FormDialog } from '@/ui/form-dialog';
import { Input, orNothing } from '@/ui/input';
import { useNavigate } from '@/ui/link';
import { toast } from '@/ui/toast';
import { PlaceFields } from './place-fields';

export function CopyCollectionDialog({
  original,
  onClose,
}: {
  original: Collection;
  onClose: () => void;
}): ReactNode {
  const { org, at, environments } = useOrg();
  const navigate = useNavigate();
  const [name, setName] = useState(original.name);
  const [place, setPlace] = useState(() => {
    // Production is never the suggestion.
    const elsewhere = environments.find(
      ({ id, kind }) => id !== original.environmentId && kind !== 'production',
    );
    return { environmentId: elsewhere?.id ?? original.environmentId, subdomain: '' };
  });
  const copy = useChange(
    () =>
      api.promotions.copy({
        ...at,
        collection: original.id,
        body: { name, ...place, subdomain: orNothing(place.subdomain) },
      }),
    {
      fields: ['name', 'subdomain'],
      refreshes: [api.collections.list],
      onDone(made) {
        const kind = environments.find(({ id }) => id === made.environmentId)?.kind;
        onClose();
        toast.done(`Copied ${original.name}`);
        navigate(paths.collections(org, kind));
      },
    },
  );
  return (
    <FormDialog
      title={`Copy ${original.name}`}
      description="The copy has its own URL, and the same rules, files, target and settings. Variables’ values stay behind."
      action="Make the copy"
      change={copy}
      onClose={onClose}
    >
      <Field label="Name" error={copy.errorAt('name')}>
        <Input value={name} onValueChange={setName} />
      </Field>
      <PlaceFields place={place} onChange={setPlace} subdomainError={copy.errorAt('subdomain')} />
    </FormDialog>
  );
}
