import type { Collection, Environment } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { paths } from '@/shell/paths';
import { Button } from '@/ui/button';
import { Checkbox } from '@/ui/checkbox';
import { Snippet, shellWord } from '@/ui/copy';
import { Dialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import { FormDialog } from '@/ui/form-dialog';
import { Input, orNothing } from '@/ui/input';
import { LinkButton, useNavigate } from '@/ui/link';
import { toast } from '@/ui/toast';
import { PlaceFields } from './place-fields';

const EXAMPLE = {
  name: 'Say hello',
  match: { method: 'GET', path: '/hello' },
  action: 'mock',
  config: {
    body: '{\n  "message": "Hello from Understudy",\n  "id": "{{$randomUUID}}",\n  "at": "{{$isoTimestamp}}"\n}\n',
  },
} as const;

export function NewCollectionDialog({
  environment,
  onClose,
}: {
  environment: Environment;
  onClose: () => void;
}): ReactNode {
  const { org, at, collections } = useOrg();
  const navigate = useNavigate();
  const [name, setName] = useState('');
  const [target, setTarget] = useState('');
  const [place, setPlace] = useState({ environmentId: environment.id, subdomain: '' });
  const [withExample, setWithExample] = useState(collections.length === 0);
  const [toTry, setToTry] = useState<Collection>();

  const create = useChange(
    async () => {
      const body = { name, targetUrl: orNothing(target), ...place, subdomain: orNothing(place.subdomain) };
      const collection = await api.collections.create({ ...at, body });
      // The collection exists by now, so this failure must not invite submitting the form again.
      const example = withExample
        ? await api.rules.create({ ...at, collection: collection.id, body: EXAMPLE }).catch(toast.failed)
        : undefined;
      return { collection, example };
    },
    {
      fields: ['name', 'targetUrl', 'subdomain'],
      refreshes: [api.collections.list],
      onDone: ({ collection, example }) =>
        example ? setToTry(collection) : navigate(paths.collection(org, collection)),
    },
  );

  if (toTry) return <TryIt collection={toTry} onClose={onClose} />;
  return (
    <FormDialog
      title="New collection"
      description="It stands in for one API, with its own URL, rules and traffic."
      action="Create collection"
      change={create}
      onClose={onClose}
    >
      <Field label="Name" error={create.errorAt('name')}>
        <Input placeholder="Payments" value={name} onValueChange={setName} />
      </Field>
      <Field
        label="Target URL"
        optional
        hint="The real API. Calls that no rule answers go there."
        error={create.errorAt('targetUrl')}
      >
        <Input
          mono
          type="url"
          placeholder="https://api.example.com"
          value={target}
          onValueChange={setTarget}
        />
      </Field>
      <PlaceFields place={place} onChange={setPlace} subdomainError={create.errorAt('subdomain')} />
      <Checkbox checked={withExample} onCheckedChange={setWithExample}>
        Start with an example mock
      </Checkbox>
    </FormDialog>
  );
}

function TryIt({ collection, onClose }: { collection: Collection; onClose: () => void }): ReactNode {
  const { org } = useOrg();
  return (
    <Dialog
      title={`${collection.name} is live`}
      description="Its first mock is answering. Run this in a terminal:"
      onClose={onClose}
      footer={
        <>
          <Button variant="ghost" onClick={onClose}>
            Done
          </Button>
          <LinkButton href={paths.collection(org, collection, 'traffic')}>Watch the traffic</LinkButton>
          <LinkButton variant="primary" href={paths.collection(org, collection)}>
            Edit the rules
          </LinkButton>
        </>
      }
    >
      <Snippet label="the command" text={`curl ${shellWord(collection.url + EXAMPLE.match.path)}`} />
    </Dialog>
  );
}
