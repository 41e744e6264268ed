// What a mock says on a connection that stays open: a WebSocket, or a two-way stream of gRPC.
import { type JsonValue, type Match, type TemplateKind, stringifyJson, textOf } from '@understudy/core';
import { type ReactNode, useState } from 'react';
import { Badge } from '@/ui/badge';
import { plural } from '@/ui/format';
import { Segmented } from '@/ui/segmented';
import { type Part, assign, neverLeftOut, partOf } from '../part';
import { BodyField, JsonField, SourceField, readerOf } from './body';
import { Cards, TimedSummary } from './cards';
import { ConditionsField } from './conditions';
import { Extras } from './extras';
import { Group } from './group';
import { type FieldProps, FieldRow, NumberField, OwnProblem } from './plain';

export interface Close<Code> {
  code?: Code;
  reason?: string;
}

interface Step<Code> {
  data?: JsonValue;
  dataBase64?: string;
  close?: Close<Code>;
  delayMs?: number;
}

type MessageMatch = Pick<Match, 'json' | 'bodyContains' | 'where'>;

interface Handler<Code> {
  match?: MessageMatch;
  steps?: Step<Code>[];
}

/** What differs between the steps of one protocol and those of another. */
export interface StepProtocol<Code> {
  /** What a new step sends. */
  blank: JsonValue;
  describeClose: (close: Close<Code>) => string;
  CloseFields: (props: { close: Part<Close<Code>> }) => ReactNode;
}

interface ScriptProps<Code> {
  protocol: StepProtocol<Code>;
  template: TemplateKind;
}

const KINDS = [
  { value: 'data', label: 'Send' },
  { value: 'dataBase64', label: 'Send bytes' },
  { value: 'close', label: 'Close' },
] as const;
type Kind = (typeof KINDS)[number]['value'];

const NO_KIND = { data: undefined, dataBase64: undefined, close: undefined };
const GIST_LENGTH = 200;

export function StepsField<Code>({
  protocol,
  template,
  ...props
}: FieldProps<Step<Code>[]> & ScriptProps<Code>): ReactNode {
  return (
    <Group {...props}>
      <Cards<Step<Code>>
        list={props.part}
        noun="Step"
        fresh={{ data: protocol.blank }}
        summary={({ data = '', dataBase64, close, delayMs }) => (
          <TimedSummary
            delayMs={delayMs}
            text={close ? protocol.describeClose(close) : (dataBase64 ?? textOf(data))}
          >
            {close && <Badge>Close</Badge>}
            {dataBase64 !== undefined && <Badge>Bytes</Badge>}
          </TimedSummary>
        )}
      >
        {(step) => <StepFields step={step} protocol={protocol} template={template} />}
      </Cards>
    </Group>
  );
}

function StepFields<Code>({
  step,
  protocol: { blank, CloseFields },
  template,
}: ScriptProps<Code> & { step: Part<Step<Code>> }): ReactNode {
  const kind = KINDS.find(({ value }) => step.value?.[value] !== undefined)?.value ?? 'data';
  // A look at another kind of step loses nothing.
  const [putAside, setPutAside] = useState<Step<Code>>({ data: blank, dataBase64: '', close: {} });
  const choose = (next: Kind): void => {
    setPutAside({ ...putAside, ...step.value });
    assign(step, { ...NO_KIND, [next]: putAside[next] });
  };
  return (
    <>
      <OwnProblem part={step} />
      <FieldRow>
        <NumberField label="After" unit="ms" placeholder="0" part={partOf(step, 'delayMs')} />
        <div className="col-span-3">
          <Group label="Do">
            <Segmented aria-label="Kind of step" options={KINDS} value={kind} onValueChange={choose} />
          </Group>
        </div>
      </FieldRow>
      {kind === 'data' && (
        <BodyField label="Data" keepsEmpty reader={readerOf(template)} part={partOf(step, 'data')} />
      )}
      {kind === 'dataBase64' && (
        <SourceField label="Bytes, in base64" part={neverLeftOut(partOf(step, 'dataBase64'), '')} />
      )}
      {kind === 'close' && <CloseFields close={neverLeftOut(partOf(step, 'close'), {})} />}
    </>
  );
}

function describeMessageMatch({ json, bodyContains, where = [] }: MessageMatch = {}): string {
  const parts = [
    json !== undefined && stringifyJson(json),
    bodyContains !== undefined && `“${bodyContains}”`,
    where.length > 0 && plural(where.length, 'condition'),
  ];
  return parts.filter(Boolean).join(', ').slice(0, GIST_LENGTH);
}

function handlerSummary({ match, steps = [] }: Handler<unknown>): ReactNode {
  const wanted = describeMessageMatch(match);
  return (
    <>
      {wanted ? <span className="truncate font-mono">{wanted}</span> : 'Any message'}
      <span className="text-faint">→ {steps.length === 0 ? 'no reply' : plural(steps.length, 'step')}</span>
    </>
  );
}

/** A config's `onMessage`. */
export function RepliesField<Code>({
  protocol,
  template,
  ...props
}: FieldProps<Handler<Code>[]> & ScriptProps<Code>): ReactNode {
  return (
    <Group {...props}>
      <Cards<Handler<Code>>
        list={props.part}
        noun="Reply"
        fresh={{ steps: [{ data: protocol.blank }] }}
        summary={handlerSummary}
      >
        {(handler) => (
          <>
            <MessageMatchFields match={partOf(handler, 'match')} />
            <StepsField
              label="Steps"
              protocol={protocol}
              template={template}
              part={neverLeftOut(partOf(handler, 'steps'), [])}
            />
          </>
        )}
      </Cards>
      <OwnProblem part={props.part} />
    </Group>
  );
}

function MessageMatchFields({ match }: { match: Part<MessageMatch> }): ReactNode {
  return (
    <Group label="If the message matches">
      <div className="flex flex-col gap-4">
        <Extras>
          <JsonField
            label="JSON"
            placeholder='{"type": "subscribe"}'
            hint="The message must contain this, and may have more."
            part={partOf(match, 'json')}
          />
          <SourceField
            label="Text"
            hint="The message must contain this."
            part={partOf(match, 'bodyContains')}
          />
          <ConditionsField
            label="Conditions"
            hint="All must hold. The body is the message."
            part={partOf(match, 'where')}
          />
        </Extras>
      </div>
    </Group>
  );
}
