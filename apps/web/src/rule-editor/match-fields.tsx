import type { Match } from '@understudy/core';
import type { ReactNode } from 'react';
import { JsonField, SourceField } from './fields/body';
import { Extras } from './fields/extras';
import { MethodField } from './fields/method';
import { PatternField, PatternsField } from './fields/pattern';
import { ChoiceField, FieldRow, TextField } from './fields/plain';
import { type Part, partOf } from './part';
import { ConditionsField } from './fields/conditions';

const DIRECTIONS = [
  { value: 'in', label: 'In', description: 'Sent to the collection’s URL' },
  { value: 'out', label: 'Out', description: 'Sent through the forward proxy' },
] as const;

export function MatchFields({ match, sessionHint }: { match: Part<Match>; sessionHint: string }): ReactNode {
  return (
    <>
      <FieldRow>
        <MethodField label="Method" part={partOf(match, 'method')} />
        <PatternField
          label="Path"
          className="col-span-3"
          placeholder="Any path, or /v1/charges/:id, or /files/*"
          part={partOf(match, 'path')}
        />
      </FieldRow>
      <Extras>
        <PatternsField label="Headers" noun="header" part={partOf(match, 'headers')} />
        <PatternsField label="Query" noun="parameter" part={partOf(match, 'query')} />
        <JsonField
          label="JSON"
          placeholder='{"currency": "usd"}'
          hint="The JSON or form body must contain this, and may have more."
          part={partOf(match, 'json')}
        />
        <ConditionsField
          label="Conditions"
          hint="All must hold. As JSON, they nest with anyOf, allOf and not."
          part={partOf(match, 'where')}
        />
        <SourceField
          label="Body text"
          hint="The body must contain this."
          part={partOf(match, 'bodyContains')}
        />
        <PatternField label="Host" placeholder="*.example.com" part={partOf(match, 'host')} />
        <PatternField
          label="Whole URL"
          placeholder="https://api.example.com/v1/*"
          part={partOf(match, 'url')}
        />
        <ChoiceField
          label="Direction"
          placeholder="Either"
          options={DIRECTIONS}
          part={partOf(match, 'direction')}
        />
        <TextField label="Session" hint={sessionHint} part={partOf(match, 'session')} />
      </Extras>
    </>
  );
}
