import type { Session } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { type Column, DataTable } from '@/ui/data-table';
import { Dialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import { FormDialog } from '@/ui/form-dialog';
import { Input, SearchInput } from '@/ui/input';
import { TimeAgo } from '@/ui/time';

const MAX_FOUND = 10;

interface Props {
  onChoose: (name: string) => void;
  onClose: () => void;
}

/** `7` here must be the seed that `{seed: 7}` is in a test. */
const seedOf = (text: string): string | number =>
  String(Number(text)) === text && /\d/.test(text) ? Number(text) : text;

export function NewSessionDialog({ onChoose, onClose }: Props): ReactNode {
  const { at, collection } = useCollection();
  const [name, setName] = useState('');
  const [seed, setSeed] = useState('');
  const create = useChange(
    () => api.sessions.create({ ...at, body: { name, seed: seed === '' ? null : seedOf(seed) } }),
    {
      fields: ['name', 'seed'],
      refreshes: [api.sessions.list],
      onDone(session) {
        onClose();
        onChoose(session.name);
      },
    },
  );
  return (
    <FormDialog
      title="New session"
      description="A run with its own traffic, logs and rule state."
      action="Create session"
      change={create}
      onClose={onClose}
    >
      <Field
        label="Name"
        error={create.errorAt('name')}
        hint={`Calls name it as ${collection.subdomain}--${name || 'name'}, or with X-Understudy-Session.`}
      >
        <Input mono value={name} onValueChange={setName} />
      </Field>
      <Field
        label="Seed"
        optional
        error={create.errorAt('seed')}
        hint="With one, latencies, chances and generated values are the same in every run."
      >
        <Input mono value={seed} onValueChange={setSeed} />
      </Field>
    </FormDialog>
  );
}

const COLUMNS: Column<Session>[] = [
  { header: 'Name', className: 'font-mono', cell: ({ name }) => name },
  { header: 'Last used', width: '9rem', cell: ({ lastUsedAt }) => <TimeAgo at={lastUsedAt} /> },
];

export function FindSessionDialog({
  sessions,
  onChoose,
  onClose,
}: Props & { sessions: Session[] }): ReactNode {
  const [text, setText] = useState('');
  const found = sessions.filter(({ name }) => name.includes(text.trim().toLowerCase())).slice(0, MAX_FOUND);
  const choose = (session: Session | undefined): void => {
    if (!session) return;
    onClose();
    onChoose(session.name);
  };
  return (
    <Dialog title="Find a session" onClose={onClose} onSubmit={() => choose(found[0])}>
      <SearchInput label="Part of its name" value={text} onValueChange={setText} />
      {found.length > 0 ? (
        <DataTable
          dense
          label="Sessions"
          items={found}
          columns={COLUMNS}
          keyOf={({ id }) => id}
          onOpen={choose}
        />
      ) : (
        <p className="text-muted">No session has that in its name.</p>
      )}
    </Dialog>
  );
}
