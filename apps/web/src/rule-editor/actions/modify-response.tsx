import type { ActionConfigs } from '@understudy/core';
import { FilePenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { StatusChip } from '@/ui/badge';
import { BodyField, JsonField, TransformField } from '../fields/body';
import { Extras } from '../fields/extras';
import { PairsField } from '../fields/pairs';
import { NARROW, NamesField, NumberField } from '../fields/plain';
import { partOf } from '../part';
import type { ActionForm, ConfigProps } from './action-form';

export function ResponseEditFields({ config }: ConfigProps<'modify-response'>): ReactNode {
  return (
    <Extras>
      <NumberField
        label="New status"
        className={NARROW}
        placeholder="503"
        part={partOf(config, 'setStatus')}
      />
      <NamesField
        label="Headers to remove"
        placeholder="cache-control"
        part={partOf(config, 'removeHeaders')}
      />
      <PairsField label="Headers to set" part={partOf(config, 'setHeaders')} />
      <BodyField
        label="New body"
        keepsEmpty
        reader="editedResponse"
        placeholder="Type {{ for placeholders."
        part={partOf(config, 'replaceBody')}
      />
      <JsonField
        label="JSON patch"
        placeholder='{"status": "failed"}'
        hint="Merged into a JSON body (RFC 7386). A null removes a member."
        part={partOf(config, 'patchBody')}
      />
      <TransformField label="Transform" part={partOf(config, 'transformBody')} />
    </Extras>
  );
}

/** Which parts of a message a config edits, by the names of its fields. */
export function editedParts(config: object): ReactNode {
  const fields = Object.keys(config).join().toLowerCase();
  const parts = ['headers', 'query', 'body'].filter((part) => fields.includes(part));
  return parts.length > 0 && <span className="truncate">Edits {parts.join(', ')}</span>;
}

export function responseEditSummary(config: ActionConfigs['modify-response']): ReactNode {
  return (
    <>
      {config.setStatus !== undefined && <StatusChip status={config.setStatus} />}
      {editedParts(config)}
    </>
  );
}

export const modifyResponse: ActionForm<'modify-response'> = {
  label: 'Edit response',
  about: 'Changes the status, headers or body of the answer',
  icon: FilePenLine,
  tone: 'blue',
  summary: responseEditSummary,
  Fields: ResponseEditFields,
};
