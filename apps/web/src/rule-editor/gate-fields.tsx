import type { MinResponseTime, RuleOutline } from '@understudy/core';
import type { ReactNode } from 'react';
import type { Draft } from './draft';
import { Extras } from './fields/extras';
import { Group, Inset } from './fields/group';
import { type FieldProps, FieldRow, NARROW, NumberField, TextField } from './fields/plain';
import { type Part, partOf } from './part';

export function GateFields({ draft }: { draft: Part<Draft> }): ReactNode {
  return (
    <Extras>
      <NumberField
        label="Probability"
        className={NARROW}
        placeholder="0.3"
        hint="From 0 to 1. The other calls go on to the next rule."
        part={partOf(draft, 'probability')}
      />
      <NumberField
        label="Times"
        className={NARROW}
        placeholder="1"
        hint="It applies only so often in a session."
        part={partOf(draft, 'times')}
      />
      <ScenarioField label="Scenario" part={partOf(draft, 'scenario')} />
      <FloorField label="Minimum response time" part={partOf(draft, 'minResponseTime')} />
    </Extras>
  );
}

function ScenarioField({ label, part }: FieldProps<NonNullable<RuleOutline['scenario']>>): ReactNode {
  return (
    <Group label={label} hint="Rules that name one scenario share its state, which begins as “start”.">
      <Inset>
        <FieldRow>
          <TextField
            label="Scenario name"
            className="col-span-2"
            placeholder="checkout"
            part={partOf(part, 'name')}
          />
          <TextField label="Only in state" placeholder="any" part={partOf(part, 'state')} />
          <TextField label="Then move to" placeholder="the same" part={partOf(part, 'next')} />
        </FieldRow>
      </Inset>
    </Group>
  );
}

function FloorField({ label, part }: FieldProps<MinResponseTime>): ReactNode {
  return (
    <Group
      label={label}
      hint="Counted from the call’s arrival. It overrides the collection’s; 0 switches that off."
    >
      <Inset>
        <FieldRow>
          <NumberField label="At least" unit="ms" part={partOf(part, 'ms')} />
          <NumberField label="Variation" placeholder="0 to 1" part={partOf(part, 'variation')} />
          <NumberField label="For each word" unit="ms" placeholder="0" part={partOf(part, 'msPerWord')} />
        </FieldRow>
      </Inset>
    </Group>
  );
}
