import type { ActionConfigs } from '@understudy/core';
import { Bot } from 'lucide-react';
import type { ReactNode } from 'react';
import { plural } from '@/ui/format';
import { BodyField } from '../fields/body';
import { Cards } from '../fields/cards';
import { Extras } from '../fields/extras';
import { Group } from '../fields/group';
import { CheckField, ChoiceField, FieldRow, NARROW, NumberField, TextField } from '../fields/plain';
import { Responses } from '../fields/sequence';
import { type Part, partOf } from '../part';
import type { ActionForm } from './action-form';

type Reply = NonNullable<ActionConfigs['llm']['responses']>[number];
type ToolCall = NonNullable<Reply['toolCalls']>[number];

const PROVIDERS = [
  { value: '', label: 'The one that the path belongs to' },
  { value: 'openai-chat', label: 'OpenAI Chat Completions' },
  { value: 'openai-responses', label: 'OpenAI Responses' },
  { value: 'anthropic', label: 'Anthropic Messages' },
] as const;

const ERRORS = [
  { value: 'rate_limit', label: 'Rate limit' },
  { value: 'overloaded', label: 'Overloaded' },
  { value: 'context_length', label: 'Context too long' },
] as const;

const GIST_LENGTH = 80;

function gist({ error, toolCalls = [], text = '' }: Reply): string {
  const failure = ERRORS.find(({ value }) => value === error)?.label;
  return (failure ?? (toolCalls.map(({ name }) => `${name}()`).join(', ') || text)).slice(0, GIST_LENGTH);
}

function ReplyFields({ reply, defaults }: { reply: Part<Reply>; defaults?: Reply }): ReactNode {
  const usualTemplate = defaults?.template ?? true;
  const reader = (reply.value?.template ?? usualTemplate) ? 'caller' : undefined;
  return (
    <>
      <BodyField
        label="Text"
        reader={reader}
        placeholder="What the model says"
        part={partOf(reply, 'text')}
      />
      <Group label="Tool calls">
        <Cards<ToolCall>
          list={partOf(reply, 'toolCalls')}
          noun="Tool call"
          fresh={{ arguments: {} }}
          summary={({ name = '' }) => <span className="truncate font-mono">{name}()</span>}
        >
          {(call) => (
            <>
              <TextField label="Tool" placeholder="get_weather" part={partOf(call, 'name')} />
              <BodyField
                label="Arguments"
                reader={reader}
                hint="Text that is not JSON is sent too, as a model sometimes does."
                part={partOf(call, 'arguments')}
              />
            </>
          )}
        </Cards>
      </Group>
      <FieldRow>
        <NumberField
          label="First token"
          unit="ms"
          placeholder={String(defaults?.firstTokenMs ?? 0)}
          part={partOf(reply, 'firstTokenMs')}
        />
        <NumberField
          label="Tokens a second"
          placeholder={String(defaults?.tokensPerSecond ?? 'All at once')}
          part={partOf(reply, 'tokensPerSecond')}
        />
      </FieldRow>
      <CheckField label="Fill in placeholders" usual={usualTemplate} part={partOf(reply, 'template')} />
      <Extras>
        <ChoiceField
          label="Error"
          placeholder="Choose one"
          hint="Sent as the provider sends it."
          options={ERRORS}
          part={partOf(reply, 'error')}
        />
        <NumberField
          label="Retry after"
          unit="ms"
          placeholder="1000"
          className={NARROW}
          part={partOf(reply, 'retryAfterMs')}
        />
        <NumberField
          label="Cut after"
          unit="tokens"
          className={NARROW}
          hint="Then the connection closes, or the error is sent."
          part={partOf(reply, 'cutAfterTokens')}
        />
      </Extras>
    </>
  );
}

export const llm: ActionForm<'llm'> = {
  label: 'LLM',
  about: 'Answers as a language model does, streamed or not',
  icon: Bot,
  tone: 'accent',
  summary: (config) => (
    <span className="truncate">
      {config.responses ? plural(config.responses.length, 'turn') : gist(config)}
    </span>
  ),
  Fields: ({ config }) => (
    <>
      <FieldRow>
        <ChoiceField
          label="Provider"
          className="col-span-2"
          options={PROVIDERS}
          part={partOf(config, 'provider')}
        />
      </FieldRow>
      <Responses<Reply>
        config={config}
        responses={partOf(config, 'responses')}
        shared={{ provider: config.value?.provider }}
        caption={(reply) => <span className="max-w-24 truncate font-normal">{gist(reply)}</span>}
      >
        {(reply, defaults) => <ReplyFields reply={reply} defaults={defaults} />}
      </Responses>
    </>
  ),
};
