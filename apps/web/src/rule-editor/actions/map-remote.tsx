import { Signpost } from 'lucide-react';
import { CheckField, TextField } from '../fields/plain';
import { partOf } from '../part';
import type { ActionForm } from './action-form';

export const mapRemote: ActionForm<'map-remote'> = {
  label: 'Map remote',
  about: 'Sends the call to another URL',
  icon: Signpost,
  tone: 'teal',
  summary: ({ targetUrl }) => <span className="truncate">To {targetUrl.replace(/^https?:\/\//, '')}</span>,
  Fields: ({ config }) => (
    <>
      <TextField
        label="Send to"
        placeholder="https://staging.example.com"
        part={partOf(config, 'targetUrl')}
      />
      <TextField label="Take off the path’s start" placeholder="/v1" part={partOf(config, 'stripPrefix')} />
      <div className="flex flex-col gap-2">
        <CheckField label="Add the request’s path" usual part={partOf(config, 'preservePath')} />
        <CheckField label="Add the request’s query" usual part={partOf(config, 'preserveQuery')} />
        <CheckField
          label="Keep the caller’s Host header"
          usual={false}
          part={partOf(config, 'preserveHost')}
        />
      </div>
    </>
  ),
};
