import type { IssuedToken } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { useCollectionOptions } from '@/shell/collection-name';
import { Button } from '@/ui/button';
import { Snippet, shellWord } from '@/ui/copy';
import { Dialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import { FormDialog } from '@/ui/form-dialog';
import { Input, orNothing } from '@/ui/input';
import { Select } from '@/ui/select';
import { Switch } from '@/ui/switch';

const DAY_MS = 86_400_000;
const LIFETIMES = [
  ...['7', '30', '90', '365'].map((days) => ({ value: days, label: `In ${days} days` })),
  { value: '', label: 'Never' },
];

export function NewTokenDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { at } = useOrg();
  const reaches = [{ value: '', label: 'The whole organization' }, ...useCollectionOptions()];
  const [name, setName] = useState('');
  const [collectionId, setCollectionId] = useState('');
  const [days, setDays] = useState('90');
  const [readOnly, setReadOnly] = useState(false);
  const [issued, setIssued] = useState<IssuedToken>();
  const create = useChange(
    () =>
      api.tokens.create({
        ...at,
        body: {
          name,
          readOnly,
          collectionId: orNothing(collectionId),
          expiresAt: days ? Date.now() + Number(days) * DAY_MS : null,
        },
      }),
    { fields: ['name'], refreshes: [api.tokens], onDone: (token) => setIssued(token) },
  );

  if (issued) {
    const check = `curl ${shellWord(location.origin + api.accounts.me.url({}))} \\\n  -H "Authorization: Bearer $UNDERSTUDY_TOKEN"`;
    return (
      <Dialog
        title="Copy your token now"
        description="Only its hash is kept, so it cannot be shown again."
        onClose={onClose}
        onSubmit={onClose}
        footer={
          <Button type="submit" variant="primary">
            Done
          </Button>
        }
      >
        <Snippet label="the token" text={issued.token} />
        <div className="flex flex-col gap-1.5">
          <p className="text-sm text-muted">With it in UNDERSTUDY_TOKEN, try:</p>
          <Snippet label="the command" text={check} />
        </div>
      </Dialog>
    );
  }
  return (
    <FormDialog title="New API token" action="Create token" change={create} onClose={onClose}>
      <Field label="Name" error={create.errorAt('name')}>
        <Input placeholder="CI" value={name} onValueChange={setName} />
      </Field>
      <div className="grid grid-cols-[3fr_2fr] gap-4">
        <Field label="Reaches">
          <Select options={reaches} value={collectionId} onValueChange={setCollectionId} />
        </Field>
        <Field label="Expires">
          <Select options={LIFETIMES} value={days} onValueChange={setDays} />
        </Field>
      </div>
      <Field layout="row" label="Read-only" hint="It can list, read and verify, and change nothing.">
        <Switch checked={readOnly} onCheckedChange={setReadOnly} />
      </Field>
    </FormDialog>
  );
}
