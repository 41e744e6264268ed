import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useChange } from '@/data/use-change';
import { Field } from '@/ui/field';
import { FormDialog } from '@/ui/form-dialog';
import { Input } from '@/ui/input';
import { useNavigate } from '@/ui/link';
import { paths } from './paths';

export function NewOrgDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const [name, setName] = useState('');
  const create = useChange(() => api.orgs.create({ body: { name } }), {
    fields: ['name'],
    refreshes: [api.accounts.me],
    onDone(org) {
      onClose();
      navigate(paths.collections(org));
    },
  });
  return (
    <FormDialog
      title="New organization"
      description="It has its own members, collections and tokens."
      action="Create organization"
      change={create}
      onClose={onClose}
    >
      <Field label="Name" error={create.errorAt('name')}>
        <Input value={name} onValueChange={setName} />
      </Field>
    </FormDialog>
  );
}
