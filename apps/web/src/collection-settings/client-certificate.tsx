import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { Field } from '@/ui/field';
import { Select } from '@/ui/select';
import type { Draft } from './draft';

type Choice = Pick<Draft, 'certVariable' | 'keyVariable'>;

interface Props {
  draft: Choice;
  edit: (edits: Partial<Choice>) => void;
  errorAt: (path: string) => string | undefined;
}

/** The two variables that hold what is shown to a real API that asks for a certificate. */
export function ClientCertificate({ draft, edit, errorAt }: Props): ReactNode {
  const variables = useAll(api.variables.list, useCollection().at).data;
  const names = variables?.map(({ name }) => name) ?? [];
  const choice = (field: keyof Choice, label: string, hint: string): ReactNode => {
    const chosen = draft[field];
    const problem = errorAt(`settings.clientCertificate.${field}`);
    const isListed = chosen === '' || names.includes(chosen);
    const options = [
      { value: '', label: 'None' },
      ...(isListed ? [] : [{ value: chosen, label: variables ? `${chosen} (missing)` : chosen }]),
      ...names.map((name) => ({ value: name, label: name })),
    ];
    return (
      <Field
        layout="row"
        label={label}
        hint={hint}
        error={problem !== undefined && chosen === '' ? 'Choose both variables, or neither.' : problem}
      >
        <Select
          className="w-56"
          options={options}
          value={chosen}
          onValueChange={(name) => edit({ [field]: name })}
        />
      </Field>
    );
  };
  return (
    <>
      {choice(
        'certVariable',
        'Client certificate',
        'The variable with its chain as PEM, for an API that asks for one.',
      )}
      {choice(
        'keyVariable',
        'Client certificate’s key',
        'The variable with its private key as PEM. Make that a secret.',
      )}
    </>
  );
}
