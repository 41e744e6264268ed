import { PenLine } from 'lucide-react';
import { BodyField, TransformField } from '../fields/body';
import { Extras } from '../fields/extras';
import { PairsField } from '../fields/pairs';
import { NamesField } from '../fields/plain';
import { partOf } from '../part';
import type { ActionForm } from './action-form';
import { editedParts } from './modify-response';

export const modifyRequest: ActionForm<'modify-request'> = {
  label: 'Edit request',
  about: 'Changes the headers, query or body on the way upstream',
  icon: PenLine,
  tone: 'blue',
  summary: editedParts,
  Fields: ({ config }) => (
    <Extras>
      <NamesField label="Headers to remove" placeholder="cookie" part={partOf(config, 'removeHeaders')} />
      <PairsField
        label="Headers to set"
        hint="A value may use a secret: Bearer {{$var['api_key']}}"
        part={partOf(config, 'setHeaders')}
      />
      <NamesField
        label="Parameters to remove"
        placeholder="debug"
        part={partOf(config, 'removeQueryParams')}
      />
      <PairsField label="Parameters to set" noun="parameter" part={partOf(config, 'setQueryParams')} />
      <BodyField
        label="New body"
        keepsEmpty
        reader="upstream"
        placeholder="Type {{ for placeholders."
        part={partOf(config, 'replaceBody')}
      />
      <TransformField label="Transform" part={partOf(config, 'transformBody')} />
    </Extras>
  ),
};
