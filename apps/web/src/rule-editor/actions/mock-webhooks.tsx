import {
  DEFAULT_RETRY_DELAYS_MS,
  type TemplateKind,
  type Webhook,
  isAllowed,
  tryUrl,
} from '@understudy/core';
import { type ReactNode, use } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { MethodChip } from '@/ui/badge';
import { Button } from '@/ui/button';
import { formatDuration } from '@/ui/format';
import { Input } from '@/ui/input';
import { Notice } from '@/ui/states';
import { BodyField, type Reader } from '../fields/body';
import { Cards } from '../fields/cards';
import { Extras } from '../fields/extras';
import { Group, Inset } from '../fields/group';
import { MethodField } from '../fields/method';
import { PairsField } from '../fields/pairs';
import { ChoiceField, type FieldProps, FieldRow, NumberField, PartField, TextField } from '../fields/plain';
import { NamesContext } from '../fields/template-scope';
import { type Part, partOf, useSpelling } from '../part';
import { TemplateKindField } from '../fields/template-kind';

const readerFor = (template: TemplateKind): Reader | undefined =>
  template === true ? 'webhook' : template || undefined;

export function WebhooksField({
  list,
  template,
}: {
  list: Part<Partial<Webhook>[]>;
  template: TemplateKind;
}): ReactNode {
  const summary = ({ method = 'POST', url }: Partial<Webhook>, at: number): ReactNode => {
    const sentAtMs = list.value?.slice(0, at + 1).reduce((sum, { delayMs = 0 }) => sum + delayMs, 0);
    return (
      <>
        <MethodChip method={method} />
        {url === undefined ? (
          <span className="text-faint">No URL yet</span>
        ) : (
          <span className="truncate font-mono">{url}</span>
        )}
        <span className="text-faint">{sentAtMs ? `at ${formatDuration(sentAtMs)}` : 'at once'}</span>
      </>
    );
  };
  return (
    <Group label="Webhooks">
      <Cards<Webhook> list={list} noun="Webhook" fresh={{}} summary={summary}>
        {(webhook, at) => (
          <>
            <FieldRow>
              <MethodField label="Method" usual="POST" part={partOf(webhook, 'method')} />
              <TextField
                label="URL"
                className="col-span-3"
                placeholder="https://example.com/hooks"
                part={partOf(webhook, 'url')}
              />
            </FieldRow>
            <AllowlistNotice url={webhook.value?.url ?? ''} />
            <FieldRow>
              <NumberField label="Delay" unit="ms" placeholder="0" part={partOf(webhook, 'delayMs')} />
              <p className="col-span-2 pt-7.5 text-sm text-faint">
                {at === 0 ? 'After the response is sent.' : 'After the webhook above is first sent.'}
              </p>
              <div className="flex justify-end pt-6.5">
                <TemplateKindField usual={template} part={partOf(webhook, 'template')} />
              </div>
            </FieldRow>
            <BodyField
              label="Webhook body"
              reader={readerFor(webhook.value?.template ?? template)}
              placeholder={`{"type": "charge.succeeded", "id": {{$resBody['id']}}}`}
              part={partOf(webhook, 'body')}
            />
            <Extras>
              <PairsField label="Webhook headers" part={partOf(webhook, 'headers')} />
              <SignatureField label="Signature" part={partOf(webhook, 'signature')} />
              <RetriesField label="Retry schedule" part={partOf(webhook, 'retryDelaysMs')} />
            </Extras>
          </>
        )}
      </Cards>
    </Group>
  );
}

/** A host that depends on a variable is judged by the API, on save. */
function AllowlistNotice({ url }: { url: string }): ReactNode {
  const { at, org } = useOrg();
  const allowed = useAll(api.allowlist.list, at).data?.map(({ pattern }) => pattern);
  const allow = useChange((pattern: string) => api.allowlist.add({ ...at, body: { pattern } }), {
    refreshes: [api.allowlist.list],
  });
  const origin = /^https?:\/\/[^/?#{]+(?=[/?#]|$)/i.exec(url.trim())?.[0] ?? '';
  const parsed = tryUrl(origin);
  if (!parsed || !allowed || isAllowed(parsed, allowed)) return null;
  const action = org.role !== 'member' && (
    <Button size="sm" busy={allow.busy} onClick={() => allow.run(parsed.origin)}>
      Allow this host
    </Button>
  );
  return (
    <Notice tone="amber" action={action}>
      {parsed.host} is not on the organization’s allowlist.{!action && ' An admin can add it.'}
    </Notice>
  );
}

const SCHEMES = [
  { value: 'standard', label: 'Standard Webhooks', description: 'webhook-signature' },
  { value: 'stripe', label: 'Stripe', description: 'Stripe-Signature' },
  { value: 'github', label: 'GitHub', description: 'X-Hub-Signature-256' },
] as const;

function SignatureField({ part, label }: FieldProps<NonNullable<Webhook['signature']>>): ReactNode {
  const { variables } = use(NamesContext);
  const names = new Set([
    ...variables.map(({ name }) => name),
    ...(part.value?.variable ? [part.value.variable] : []),
  ]);
  const secret = {
    label: 'Variable with the secret',
    className: 'col-span-2',
    part: partOf(part, 'variable'),
  };
  return (
    <Group label={label} hint="Variables are set in the collection’s settings.">
      <Inset>
        <FieldRow>
          <ChoiceField
            label="Scheme"
            placeholder="Choose one"
            className="col-span-2"
            options={SCHEMES}
            part={partOf(part, 'scheme')}
          />
          {variables.length > 0 ? (
            <ChoiceField
              {...secret}
              placeholder="Choose one"
              options={[...names].map((value) => ({ value, label: value }))}
            />
          ) : (
            <TextField {...secret} placeholder="signing_secret" />
          )}
        </FieldRow>
      </Inset>
    </Group>
  );
}

const spellWaits = (waits = DEFAULT_RETRY_DELAYS_MS): string => waits.join(', ');

function RetriesField(props: FieldProps<number[]>): ReactNode {
  const [text, setText] = useSpelling(
    props.part,
    spellWaits,
    (typed) => typed.match(/\d+/g)?.map(Number) ?? [],
  );
  const waits = props.part.value ?? DEFAULT_RETRY_DELAYS_MS;
  const hint =
    waits.length > 0
      ? `In milliseconds: retries after ${waits.map(formatDuration).join(', ')}.`
      : 'It is not retried.';
  return (
    <PartField hint={hint} {...props}>
      <Input mono value={text} onValueChange={(typed) => /^[\d\s,]*$/.test(typed) && setText(typed)} />
    </PartField>
  );
}
