import type { ActionConfigs } from '@understudy/core';
import { Drama, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { StatusChip } from '@/ui/badge';
import { plural } from '@/ui/format';
import { Extras } from '../fields/extras';
import { LatencyField, type Wait, describeLatency } from '../fields/latency';
import { PairsField } from '../fields/pairs';
import { FieldRow, NumberField, TextField } from '../fields/plain';
import { Responses } from '../fields/sequence';
import { type Part, assign, partOf } from '../part';
import type { ActionForm } from './action-form';
import { MockBody, type Response } from './mock-body';
import { WebhooksField } from './mock-webhooks';
import { JsonField } from '../fields/body';
import { TemplateKindField } from '../fields/template-kind';

const MAX_STATUSES_SHOWN = 3;

/** A mock keeps a fixed wait in `delay`, and a spread in `latency`. */
function waitOf(response: Part<{ delay?: number; latency?: Exclude<Wait, number> }>): Part<Wait> {
  const { delay, latency } = response.value ?? {};
  return {
    value: latency ?? delay,
    path: partOf(response, delay === undefined ? 'latency' : 'delay').path,
    set: (wait) =>
      assign(
        response,
        typeof wait === 'number' ? { delay: wait, latency: undefined } : { delay: undefined, latency: wait },
      ),
  };
}

function ResponseFields({
  response,
  defaults,
}: {
  response: Part<Response>;
  defaults?: Response;
}): ReactNode {
  const usualTemplate = defaults?.template ?? true;
  const template = response.value?.template ?? usualTemplate;
  return (
    <>
      <FieldRow>
        <NumberField
          label="Status"
          placeholder={String(defaults?.status ?? 200)}
          part={partOf(response, 'status')}
        />
        <TextField
          label="Status text"
          mono={false}
          placeholder="The usual one"
          className="col-span-2"
          part={partOf(response, 'statusText')}
        />
      </FieldRow>
      <MockBody response={response} template={template}>
        <TemplateKindField usual={usualTemplate} part={partOf(response, 'template')} />
      </MockBody>
      <Extras>
        <PairsField label="Response headers" part={partOf(response, 'headers')} />
        <LatencyField label="Latency" part={waitOf(response)} />
        {(template === 'handlebars' || response.value?.parameters !== undefined) && (
          <JsonField
            label="Parameters"
            hint="The template has these as parameters."
            part={partOf(response, 'parameters')}
          />
        )}
      </Extras>
      <WebhooksField list={partOf(response, 'webhooks')} template={template} />{' '}
    </>
  );
}

function summary(config: ActionConfigs['mock']): ReactNode {
  const { responses = [config], status = 200 } = config;
  const wait = config.latency ?? config.delay;
  const webhooks = Math.max(...responses.map((each) => (each.webhooks ?? config.webhooks ?? []).length));
  return (
    <>
      <span className="flex items-center gap-1">
        {responses.slice(0, MAX_STATUSES_SHOWN).map((each, at) => (
          <StatusChip key={at} status={each.status ?? status} />
        ))}
        {responses.length > MAX_STATUSES_SHOWN && `+${responses.length - MAX_STATUSES_SHOWN}`}
      </span>
      {wait !== undefined && <span className="truncate">{describeLatency(wait)}</span>}
      {config.chunks && <span className="truncate">{plural(config.chunks.length, 'chunk')}</span>}
      {config.bodyFile !== undefined && <span className="truncate font-mono">{config.bodyFile}</span>}
      {webhooks > 0 && (
        <span title={plural(webhooks, 'webhook')} className="flex items-center gap-1">
          <Webhook />
          {webhooks}
        </span>
      )}
    </>
  );
}

export const mock: ActionForm<'mock'> = {
  label: 'Mock',
  about: 'Answers with a response that you write',
  icon: Drama,
  tone: 'accent',
  summary,
  Fields: ({ config }) => (
    <Responses<Response>
      config={config}
      responses={partOf(config, 'responses')}
      caption={({ status }, defaults) => <StatusChip status={status ?? defaults.status ?? 200} />}
    >
      {(response, defaults) => <ResponseFields response={response} defaults={defaults} />}
    </Responses>
  ),
};
