import type { ReactNode } from 'react';
import { useOrg } from '@/data/scope';
import { ENVIRONMENTS, EnvironmentName } from '@/shell/environment';
import { Field } from '@/ui/field';
import { Input } from '@/ui/input';
import { Select } from '@/ui/select';

export interface Place {
  environmentId: string;
  subdomain: string;
}

/** Where a new collection goes. Neither can be changed later. */
export function PlaceFields({
  place,
  onChange,
  subdomainError,
}: {
  place: Place;
  onChange: (place: Place) => void;
  subdomainError: string | undefined;
}): ReactNode {
  const options = useOrg().environments.map(({ id, kind }) => ({
    value: id,
    label: <EnvironmentName kind={kind} />,
    description: ENVIRONMENTS[kind].about,
  }));
  return (
    <div className="grid grid-cols-2 gap-4">
      <Field label="Environment">
        <Select
          options={options}
          value={place.environmentId}
          onValueChange={(environmentId) => onChange({ ...place, environmentId })}
        />
      </Field>
      <Field label="Subdomain" optional hint="Part of its URL, and permanent." error={subdomainError}>
        <Input
          mono
          placeholder="Made from the name"
          value={place.subdomain}
          onValueChange={(subdomain) => onChange({ ...place, subdomain })}
        />
      </Field>
    </div>
  );
}
