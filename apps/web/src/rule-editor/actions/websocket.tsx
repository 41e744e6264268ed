import type { ActionConfigs, TemplateKind } from '@understudy/core';
import { Cable } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDuration, plural } from '@/ui/format';
import { Extras } from '../fields/extras';
import { Group, Inset } from '../fields/group';
import { type FieldProps, FieldRow, NARROW, NumberField, TextField } from '../fields/plain';
import { RepliesField, type StepProtocol, StepsField } from '../fields/script';
import { TemplateKindField } from '../fields/template-kind';
import { type Part, neverLeftOut, partOf } from '../part';
import type { ActionForm } from './action-form';

type Config = ActionConfigs['websocket'];
type Repeated = Partial<NonNullable<Config['every']>>;

const NORMAL_CLOSURE = 1000;

const STEPS: StepProtocol<number> = {
  blank: '',
  describeClose: ({ code = NORMAL_CLOSURE, reason = '' }) => `${code} ${reason}`,
  CloseFields: ({ close }) => (
    <FieldRow>
      <NumberField label="Code" placeholder={String(NORMAL_CLOSURE)} part={partOf(close, 'code')} />
      <TextField
        label="Reason"
        mono={false}
        className="col-span-3"
        hint="1005 closes with no code or reason, and 1006 drops the connection."
        part={partOf(close, 'reason')}
      />
    </FieldRow>
  ),
};

function RepeatedField({ template, ...props }: FieldProps<Repeated> & { template: TemplateKind }): ReactNode {
  // The list of steps is required, even while it is empty.
  const every: Part<Repeated> = { ...props.part, value: props.part.value ?? { steps: [] } };
  return (
    <Group {...props}>
      <Inset>
        <NumberField label="Every" unit="ms" className={NARROW} part={partOf(every, 'intervalMs')} />
        <StepsField
          label="Steps"
          protocol={STEPS}
          template={template}
          part={neverLeftOut(partOf(every, 'steps'), [])}
        />
      </Inset>
    </Group>
  );
}

function summary({ onOpen = [], onMessage = [], every }: Config): ReactNode {
  const parts = [
    onOpen.length > 0 && `${plural(onOpen.length, 'step')} on open`,
    onMessage.length > 0 && plural(onMessage.length, 'reply', 'replies'),
    every && `every ${formatDuration(every.intervalMs)}`,
  ];
  return <span className="truncate">{parts.filter(Boolean).join(', ') || 'Stays open'}</span>;
}

export const websocket: ActionForm<'websocket'> = {
  label: 'WebSocket',
  about: 'Accepts the socket, and sends the messages that you write',
  icon: Cable,
  tone: 'accent',
  start: {},
  summary,
  Fields({ config }) {
    const template = config.value?.template ?? true;
    return (
      <>
        <div className="flex items-start justify-between gap-3">
          <TextField
            label="Subprotocol"
            placeholder="The first that is offered"
            className="w-64"
            part={partOf(config, 'protocol')}
          />
          <div className="mt-6">
            <TemplateKindField usual part={partOf(config, 'template')} />
          </div>
        </div>
        <StepsField
          label="When it opens"
          protocol={STEPS}
          template={template}
          part={partOf(config, 'onOpen')}
        />
        <RepliesField
          label="Replies"
          hint="Each message gets the first that matches. In a step, {{$reqBody}} is that message."
          protocol={STEPS}
          template={template}
          part={partOf(config, 'onMessage')}
        />
        <Extras>
          <RepeatedField label="Repeated steps" template={template} part={partOf(config, 'every')} />
        </Extras>
      </>
    );
  },
};
