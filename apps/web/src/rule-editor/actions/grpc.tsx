import { type ActionConfigs, STATUS_NAMES, type TemplateKind, textOf } from '@understudy/core';
import { Braces } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { GrpcStatusChip } from '@/ui/badge';
import { plural } from '@/ui/format';
import { Segmented } from '@/ui/segmented';
import { BodyField, JsonListField, readerOf } from '../fields/body';
import { Cards, TimedSummary } from '../fields/cards';
import { Extras } from '../fields/extras';
import { Group } from '../fields/group';
import { LatencyField, describeLatency } from '../fields/latency';
import { PairsField } from '../fields/pairs';
import { ChoiceField, FieldRow, NARROW, NumberField, OwnProblem, TextField } from '../fields/plain';
import { RepliesField, type StepProtocol } from '../fields/script';
import { Responses } from '../fields/sequence';
import { TemplateKindField } from '../fields/template-kind';
import { type Part, assign, partOf } from '../part';
import type { ActionForm } from './action-form';

type Response = NonNullable<ActionConfigs['grpc']['responses']>[number];
type Streamed = NonNullable<Response['messages']>[number];
type Status = NonNullable<Response['status']>;
type Code = Status['code'];

const MAX_STATUSES_SHOWN = 2;
const STATUSES = STATUS_NAMES.map((name) => ({ value: name, label: name }));
const SHAPES = [
  { value: 'message', label: 'One message' },
  { value: 'messages', label: 'Stream' },
] as const;
type Shape = (typeof SHAPES)[number]['value'];

const numberOf = (code: Code = 0): number => (typeof code === 'number' ? code : STATUS_NAMES.indexOf(code));

/** A response with a message or a status of its own does not take the status of the defaults. */
function codeOf({ message, messages, status }: Response, defaults: Response = {}): number {
  const inherits = [message, messages, status].every((field) => field === undefined);
  return numberOf((inherits ? defaults.status : status)?.code);
}

/** A code that was stored as a number is shown by its name, and stays a number until another is chosen. */
function CodeField({ part }: { part: Part<Code> }): ReactNode {
  const named: Part<(typeof STATUS_NAMES)[number]> = { ...part, value: STATUS_NAMES[numberOf(part.value)] };
  return <ChoiceField label="Status" className="col-span-2" options={STATUSES} part={named} />;
}

const STEPS: StepProtocol<Code> = {
  blank: {},
  describeClose: ({ code, reason = '' }) => `${STATUS_NAMES[numberOf(code)] ?? ''} ${reason}`,
  CloseFields: ({ close }) => (
    <FieldRow>
      <CodeField part={partOf(close, 'code')} />
      <TextField label="Status message" mono={false} className="col-span-2" part={partOf(close, 'reason')} />
    </FieldRow>
  ),
};

interface ResponseProps {
  response: Part<Response>;
  defaults: Response | undefined;
}

function StatusFields({ response, defaults }: ResponseProps): ReactNode {
  const status: Part<Partial<Status>> = partOf(response, 'status');
  const code = codeOf(response.value ?? {}, defaults);
  const own = partOf(status, 'code');
  const choose = (next: Code | undefined): void => {
    if (numberOf(next) !== 0) own.set(next);
    // OK has no details, and has to be written only where it overrules the defaults.
    else status.set(defaults?.status && { code: 'OK' });
  };
  return (
    <>
      <FieldRow>
        <CodeField part={{ ...own, value: code, set: choose }} />
        {status.value && (
          <TextField
            label="Status message"
            mono={false}
            className="col-span-2"
            part={partOf(status, 'message')}
          />
        )}
      </FieldRow>
      <OwnProblem part={status} />
      {status.value && (code !== 0 || status.value.details) && (
        <Extras>
          <JsonListField
            label="Details"
            placeholder='[{"@type": "type.googleapis.com/google.rpc.ErrorInfo", "reason": "SOLD_OUT"}]'
            hint="A list of messages, each with its @type."
            part={partOf(status, 'details')}
          />
        </Extras>
      )}
    </>
  );
}

function MessageFields({
  response,
  defaults,
  template,
}: ResponseProps & { template: TemplateKind }): ReactNode {
  const { message, messages } = response.value ?? {};
  const [chosen, setChosen] = useState<Shape>(messages ? 'messages' : 'message');
  // A look at the other shape loses nothing.
  const [putAside, setPutAside] = useState<Streamed[]>([]);
  const shape = SHAPES.find(({ value }) => response.value?.[value] !== undefined)?.value ?? chosen;
  const choose = (next: Shape): void => {
    setChosen(next);
    if (next === 'message') {
      setPutAside(messages ?? []);
      assign(response, { messages: undefined, message: messages?.[0]?.message });
    } else {
      const [first, ...rest] = putAside;
      assign(response, { message: undefined, messages: [{ ...first, message: message ?? {} }, ...rest] });
    }
  };
  const reader = readerOf(template);
  return (
    <Group label="Response">
      <div className="mb-0.5 flex items-center justify-between text-sm">
        <Segmented
          size="sm"
          aria-label="Shape of the response"
          options={SHAPES}
          value={shape}
          onValueChange={choose}
        />
        <TemplateKindField usual={defaults?.template ?? true} part={partOf(response, 'template')} />
      </div>
      {shape === 'message' ? (
        <BodyField
          label="Message"
          hideLabel
          startsAsValue
          reader={reader}
          placeholder="As JSON. A save checks it against the .proto file."
          part={partOf(response, 'message')}
        />
      ) : (
        <Cards<Streamed>
          list={partOf(response, 'messages')}
          noun="Message"
          fresh={{ message: {}, delayMs: 100 }}
          summary={({ message: each = '', delayMs }) => (
            <TimedSummary delayMs={delayMs} text={textOf(each)} />
          )}
        >
          {(each) => (
            <>
              <NumberField
                label="After"
                unit="ms"
                placeholder="0"
                className={NARROW}
                part={partOf(each, 'delayMs')}
              />
              <BodyField label="Message" startsAsValue reader={reader} part={partOf(each, 'message')} />
            </>
          )}
        </Cards>
      )}
      <OwnProblem part={partOf(response, 'messages')} />
    </Group>
  );
}

function ResponseFields({ response, defaults }: ResponseProps): ReactNode {
  const template = response.value?.template ?? defaults?.template ?? true;
  return (
    <>
      <OwnProblem part={response} />
      <StatusFields response={response} defaults={defaults} />
      <MessageFields response={response} defaults={defaults} template={template} />
      <Extras>
        <RepliesField
          label="Replies"
          hint="For a two-way stream. Each message gets the first that matches, and is {{$reqBody}} in its steps."
          protocol={STEPS}
          template={template}
          part={partOf(response, 'onMessage')}
        />
        <PairsField
          label="Metadata"
          noun="key"
          hint="Sent before the messages. A name that ends in -bin takes base64."
          part={partOf(response, 'metadata')}
        />
        <PairsField label="Trailers" noun="trailer" part={partOf(response, 'trailers')} />
        <LatencyField label="Latency" part={partOf(response, 'latency')} />
      </Extras>
    </>
  );
}

function summary(config: ActionConfigs['grpc']): ReactNode {
  const { responses = [config], messages, onMessage, latency } = config;
  const parts = [
    responses.length > MAX_STATUSES_SHOWN && `+${responses.length - MAX_STATUSES_SHOWN}`,
    messages && plural(messages.length, 'message'),
    onMessage && plural(onMessage.length, 'reply', 'replies'),
    latency !== undefined && describeLatency(latency),
  ];
  return (
    <>
      <span className="flex items-center gap-1">
        {responses.slice(0, MAX_STATUSES_SHOWN).map((each, at) => (
          <GrpcStatusChip key={at} code={codeOf(each, config)} />
        ))}
      </span>
      <span className="truncate">{parts.filter(Boolean).join(', ')}</span>
    </>
  );
}

export const grpc: ActionForm<'grpc'> = {
  label: 'gRPC',
  about: 'Answers a method of an imported .proto file',
  icon: Braces,
  tone: 'accent',
  start: {},
  summary,
  Fields: ({ config }) => (
    <Responses<Response>
      config={config}
      responses={partOf(config, 'responses')}
      caption={(response, defaults) => <GrpcStatusChip code={codeOf(response, defaults)} />}
    >
      {(response, defaults) => <ResponseFields response={response} defaults={defaults} />}
    </Responses>
  ),
};
