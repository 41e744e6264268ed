import { Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { BodyField } from '../fields/body';
import { Extras } from '../fields/extras';
import { PairsField } from '../fields/pairs';
import { ChoiceField, FieldRow, NumberField } from '../fields/plain';
import { partOf } from '../part';
import type { ActionForm, ConfigProps } from './action-form';

const KINDS = [
  { value: 'reset', label: 'Connection reset', description: 'The caller sees a TCP reset.' },
  { value: 'hang', label: 'No answer', description: 'Nothing comes, until the caller gives up.' },
  { value: 'empty', label: 'Empty reply', description: 'The connection closes with no byte sent.' },
  { value: 'truncate', label: 'Body cut short', description: 'The head promises more than is sent.' },
  { value: 'malformed', label: 'Malformed reply', description: 'The caller gets bytes that are not HTTP.' },
] as const;

const about = (kind = 'reset'): (typeof KINDS)[number] | undefined =>
  KINDS.find(({ value }) => value === kind);

function Fields({ config }: ConfigProps<'fault'>): ReactNode {
  const kind = partOf(config, 'kind');
  return (
    <>
      <FieldRow>
        <ChoiceField
          label="Failure"
          className="col-span-2"
          hint={about(kind.value)?.description}
          options={KINDS}
          usual="reset"
          // The other fields belong to one kind.
          part={{ ...kind, set: (picked) => config.set({ kind: picked }) }}
        />
        {kind.value === 'truncate' && (
          <>
            <NumberField
              label="Cut after"
              unit="bytes"
              placeholder="Half"
              part={partOf(config, 'afterBytes')}
            />
            <NumberField label="Status" placeholder="200" part={partOf(config, 'status')} />
          </>
        )}
      </FieldRow>
      {kind.value === 'truncate' && (
        <Extras>
          <PairsField label="Response headers" part={partOf(config, 'headers')} />
          <BodyField label="Whole body" placeholder="Some JSON" part={partOf(config, 'body')} />
        </Extras>
      )}
    </>
  );
}

export const fault: ActionForm<'fault'> = {
  label: 'Fault',
  about: 'Breaks the connection',
  icon: Unplug,
  tone: 'red',
  summary: ({ kind }) => <span className="truncate">{about(kind)?.label}</span>,
  Fields,
};
