import type { Variable } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { invalidAt, useChange } from '@/data/use-change';
import { Field } from '@/ui/field';
import { FormDialog } from '@/ui/form-dialog';
import { Input, Textarea } from '@/ui/input';
import { Switch } from '@/ui/switch';

export function VariableDialog({
  variable,
  others,
  onClose,
}: {
  variable: Variable | undefined;
  others: Variable[];
  onClose: () => void;
}): ReactNode {
  const { at } = useCollection();
  const [name, setName] = useState(variable?.name ?? '');
  const [value, setValue] = useState(variable?.value ?? '');
  const [secret, setSecret] = useState(variable?.secret ?? false);
  const save = useChange(
    () => {
      // The API would take either as an order to overwrite.
      if (!variable && others.some((each) => each.name === name.trim()))
        throw invalidAt('name', `${name} exists already. Edit it in the list.`);
      if (variable?.secret && value === '')
        throw invalidAt('value', 'Enter the new value, or cancel to keep the old one.');
      return api.variables.set({ ...at, name: name.trim(), body: { value, secret } });
    },
    { fields: ['name', 'value'], refreshes: [api.variables], onDone: onClose },
  );
  return (
    <FormDialog
      title={variable ? `Edit ${variable.name}` : 'New variable'}
      action="Save variable"
      change={save}
      onClose={onClose}
    >
      {!variable && (
        <Field label="Name" error={save.errorAt('name')}>
          <Input mono placeholder="webhook_url" value={name} onValueChange={setName} />
        </Field>
      )}
      <Field
        label="Value"
        hint={variable?.secret ? 'The old value cannot be shown. This replaces it.' : undefined}
        error={save.errorAt('value')}
      >
        <Textarea mono value={value} onValueChange={setValue} />
      </Field>
      <Field
        layout="row"
        label="Secret"
        hint="Encrypted and never shown again. Sent only upstream and in webhooks."
      >
        <Switch checked={secret} onCheckedChange={setSecret} />
      </Field>
    </FormDialog>
  );
}
