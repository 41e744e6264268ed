import type { ReactNode } from 'react';
import { Field } from '@/ui/field';
import { Input, NumberInput, Textarea } from '@/ui/input';
import { Section } from '@/ui/page';
import { Select } from '@/ui/select';
import { Switch } from '@/ui/switch';
import { ClientCertificate } from './client-certificate';
import type { Draft } from './draft';

type Named<Value> = { [Name in keyof Draft]: Draft[Name] extends Value ? Name : never }[keyof Draft];

interface Props {
  draft: Draft;
  edit: (edits: Partial<Draft>) => void;
  errorAt: (path: string) => string | undefined;
}

const CARD = 'card divide-y *:px-4 *:py-3';

const PROTOCOLS = [
  { value: 'auto', label: 'As the caller', description: 'Unless the real API cannot speak that one' },
  { value: 'http1', label: 'HTTP/1.1' },
  { value: 'http2', label: 'HTTP/2' },
] as const;

export function Options({ draft, edit, errorAt }: Props): ReactNode {
  const toggle = (name: Named<boolean>, label: string, hint: string): ReactNode => (
    <Field layout="row" label={label} hint={hint}>
      <Switch checked={draft[name]} onCheckedChange={(on) => edit({ [name]: on })} />
    </Field>
  );
  const number = (
    name: Named<number | undefined>,
    label: string,
    hint: string,
    unit: string,
    path: string = name,
  ): ReactNode => (
    <Field layout="row" label={label} hint={hint} error={errorAt(`settings.${path}`)}>
      <NumberInput
        className="w-32"
        unit={unit}
        placeholder={path === name ? undefined : '0'}
        value={draft[name]}
        onValueChange={(value) => edit({ [name]: value })}
      />
    </Field>
  );
  const text = (
    name: Named<string>,
    label: string,
    hint: string,
    placeholder?: string,
    path: string = name,
  ): ReactNode => (
    <Field layout="row" label={label} hint={hint} error={errorAt(path)}>
      <Input
        mono={name !== 'name'}
        className="w-96"
        placeholder={placeholder}
        value={draft[name]}
        onValueChange={(value) => edit({ [name]: value })}
      />
    </Field>
  );

  return (
    <>
      <Section title="Collection">
        <div className={CARD}>
          {text('name', 'Name', 'Its URL stays the same.')}
          {text(
            'targetUrl',
            'Target URL',
            'The real API. It may have a base path.',
            'https://api.example.com',
          )}
        </div>
      </Section>
      <Section title="Callers">
        <div className={CARD}>
          {toggle('paused', 'Paused', 'Every call gets a 503 until you switch this off.')}
          {toggle(
            'requireKey',
            'Require the key',
            'Callers must send the collection’s key as X-Understudy-Key.',
          )}
          {toggle(
            'cors',
            'Allow browsers (CORS)',
            'Answers preflights, and allows the caller’s origin with credentials.',
          )}
        </div>
      </Section>
      <Section title="Timing">
        <div className={CARD}>
          {number(
            'floorMs',
            'Minimum response time',
            'No answer leaves sooner, mocked or proxied. A rule can set its own.',
            'ms',
            'minResponseTime.ms',
          )}
          {number(
            'floorVariation',
            'Variation of the minimum',
            'From 0 to 1. With 500 ms, 0.5 gives 375 to 625 ms.',
            '',
            'minResponseTime.variation',
          )}
          {number(
            'floorMsPerWord',
            'Time for each word',
            'Added to the minimum for each word of the body, like typing.',
            'ms',
            'minResponseTime.msPerWord',
          )}
          {number(
            'breakpointTimeout',
            'Breakpoint timeout',
            'A paused call goes on unchanged after this long.',
            'ms',
          )}
        </div>
      </Section>
      <Section title="Traffic">
        <div className={CARD}>
          {toggle(
            'capture',
            'Capture traffic',
            'Keeps each request and response for the inspector and for verification.',
          )}
          {number('retentionDays', 'Keep traffic for', 'Older entries are deleted.', 'days')}
          {text(
            'redactHeaders',
            'Masked headers',
            'Their values are never stored.',
            'None',
            'settings.redactHeaders',
          )}
        </div>
      </Section>
      <Section title="The real API">
        <div className={CARD}>
          {number('upstreamTimeoutMs', 'Idle timeout', 'How long the real API may stay silent.', 'ms')}
          <Field layout="row" label="HTTP version" hint="What is spoken to the real API. gRPC needs HTTP/2.">
            <Select
              className="w-56"
              options={PROTOCOLS}
              value={draft.upstreamProtocol}
              onValueChange={(upstreamProtocol) => edit({ upstreamProtocol })}
            />
          </Field>
          {toggle(
            'rewriteRedirects',
            'Rewrite redirects',
            'Points a Location or Link header within the target back at this collection.',
          )}
          {toggle(
            'rewriteCookies',
            'Rewrite cookies',
            'Makes its cookies work at the address that the caller used.',
          )}
          {toggle(
            'verifyUpstreamTls',
            'Verify its certificate',
            'Prefer trusting its CA below to switching this off.',
          )}
          {text(
            'tlsPassthrough',
            'Hosts to tunnel unread',
            'For clients that pin certificates.',
            'pinned.example.com, *.example.net',
            'settings.tlsPassthrough',
          )}
          <Field
            label="Extra certificates to trust"
            optional
            error={errorAt('settings.upstreamCa')}
            className="[&_label]:text-base"
          >
            <Textarea
              mono
              placeholder="-----BEGIN CERTIFICATE-----"
              value={draft.upstreamCa}
              onValueChange={(upstreamCa) => edit({ upstreamCa })}
            />
          </Field>
          <ClientCertificate draft={draft} edit={edit} errorAt={errorAt} />
        </div>
      </Section>
    </>
  );
}
