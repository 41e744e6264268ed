import { type Match, headerMapOf } from '@understudy/core';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { invalidAt, useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { Form } from '@/ui/form';
import { Input, NumberInput, Textarea } from '@/ui/input';
import { KeyValueEditor, type Pair } from '@/ui/key-value-editor';
import { Segmented } from '@/ui/segmented';
import { Select } from '@/ui/select';
import { Notice } from '@/ui/states';
import { toast } from '@/ui/toast';
import { useView } from '../view';
import { type HostMatch, describeMatch, hostnameOf } from './matches';
import { priorityAboveAll } from './known-rules';

const METHODS = ['', 'GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((value) => ({
  value,
  label: value || 'Any',
}));
const DIRECTIONS = [
  { value: '', label: 'Either' },
  { value: 'in', label: 'IN', description: 'By the collection’s URL' },
  { value: 'out', label: 'OUT', description: 'By the forward proxy' },
] as const;
const KINDS = [
  { value: 'block', label: 'Block' },
  { value: 'modify', label: 'Modify' },
  { value: 'breakpoint', label: 'Breakpoint' },
] as const;
const SIDES = [
  { value: 'request', label: 'Request' },
  { value: 'response', label: 'Response' },
] as const;
const PHASES = [...SIDES, { value: 'both', label: 'Both' }] as const;

interface Draft {
  host: string;
  method: string;
  prefix: string;
  direction: (typeof DIRECTIONS)[number]['value'];
  kind: (typeof KINDS)[number]['value'];
  phase: (typeof PHASES)[number]['value'];
  side: (typeof SIDES)[number]['value'];
  status: number | undefined;
  headers: Pair[];
  body: string;
}

const NO_EDITS = { status: undefined, headers: [], body: '' };

function matchOf({ host, method, prefix, direction }: Draft): Match {
  return {
    ...(host.trim() && { host: hostnameOf(host.trim()) }),
    ...(method && { method }),
    ...(prefix.trim() && { path: prefix.trim().replace(/^\/?/, '/').replace(/\*?$/, '*') }),
    ...(direction && { direction }),
  };
}

export function QuickForm({ hostToModify }: { hostToModify?: HostMatch }): ReactNode {
  const { at } = useCollection();
  const [{ panel }] = useView();
  const [draft, setDraft] = useState<Draft>({
    host: hostToModify?.host ?? '',
    method: '',
    prefix: '',
    direction: hostToModify?.direction ?? '',
    kind: hostToModify ? 'modify' : panel === 'breakpoints' ? 'breakpoint' : 'block',
    phase: 'request',
    side: 'response',
    ...NO_EDITS,
  });
  const edit = (changes: Partial<Draft>): void => setDraft({ ...draft, ...changes });
  const { kind, side, status, headers, body } = draft;

  const create = async (): Promise<() => Promise<unknown>> => {
    const match = matchOf(draft);
    if (kind === 'breakpoint') {
      const { id } = await api.breakpoints.create({ ...at, body: { type: draft.phase, match } });
      return () => api.breakpoints.delete({ ...at, id });
    }
    if (kind === 'block' && Object.keys(match).length === 0)
      throw invalidAt('match.path', 'Say what to block. For every request, write / here.');
    const config = {
      ...(side === 'response' && status !== undefined && { setStatus: status }),
      ...(headers.length > 0 && {
        setHeaders: headerMapOf(headers.flatMap(({ name, value }) => [name, value])),
      }),
      ...(body !== '' && { replaceBody: body }),
    };
    if (kind === 'modify' && Object.keys(config).length === 0)
      throw new Error('Give a status, a header or a body to set.');
    const name =
      `${kind === 'block' ? 'Block' : 'Modify'} ${describeMatch(match).replace(/^Every/, 'every')}`.slice(
        0,
        200,
      );
    const action =
      kind === 'block' ? { action: kind, config: {} } : { action: `modify-${side}` as const, config };
    const priority = await priorityAboveAll(at);
    const { id } = await api.rules.create({ ...at, body: { name, match, priority, ...action } });
    return () => api.rules.delete({ ...at, id });
  };
  const noun = kind === 'breakpoint' ? 'breakpoint' : 'rule';
  const add = useChange(create, {
    fields: ['match.host', 'match.path', 'config.setStatus', 'config.setHeaders', 'config.replaceBody'],
    refreshes: [api.breakpoints.list],
    onDone(undo) {
      edit(NO_EDITS);
      toast.undoable(`The ${noun} is live`, undo);
    },
  });

  return (
    <Form aria-label="Quick rule" onSubmit={add.run} className="grid grid-cols-2 gap-2.5 *:col-span-2">
      <Field label="Host" error={add.errorAt('match.host')}>
        <Input
          mono
          size="sm"
          placeholder="Any"
          autoFocus={hostToModify !== undefined}
          value={draft.host}
          onValueChange={(host) => edit({ host })}
        />
      </Field>
      <Field label="Path prefix" error={add.errorAt('match.path')}>
        <Input
          mono
          size="sm"
          placeholder="Any"
          value={draft.prefix}
          onValueChange={(prefix) => edit({ prefix })}
        />
      </Field>
      <Field label="Method" className="col-span-1!">
        <Select
          size="sm"
          options={METHODS}
          value={draft.method}
          onValueChange={(method) => edit({ method })}
        />
      </Field>
      <Field label="Direction" className="col-span-1!">
        <Select
          size="sm"
          options={DIRECTIONS}
          value={draft.direction}
          onValueChange={(direction) => edit({ direction })}
        />
      </Field>
      <Field label="Action">
        <Segmented
          size="sm"
          className="w-full"
          options={KINDS}
          value={kind}
          onValueChange={(kind) => edit({ kind })}
        />
      </Field>
      {kind === 'breakpoint' && (
        <Field label="Phase">
          <Segmented
            size="sm"
            className="w-full"
            options={PHASES}
            value={draft.phase}
            onValueChange={(phase) => edit({ phase })}
          />
        </Field>
      )}
      {kind === 'modify' && (
        <>
          <Field label="Change the" className="col-span-1!">
            <Select size="sm" options={SIDES} value={side} onValueChange={(side) => edit({ side })} />
          </Field>
          {side === 'response' && (
            <Field label="Set status" className="col-span-1!" error={add.errorAt('config.setStatus')}>
              <NumberInput
                size="sm"
                placeholder="Unchanged"
                value={status}
                onValueChange={(status) => edit({ status })}
              />
            </Field>
          )}
          <Field label="Set headers" error={add.errorAt('config.setHeaders')}>
            <KeyValueEditor noun="header" pairs={headers} onChange={(headers) => edit({ headers })} />
          </Field>
          <Field label="Replace body" error={add.errorAt('config.replaceBody')}>
            <Textarea
              mono
              rows={2}
              placeholder="Unchanged"
              value={body}
              onValueChange={(body) => edit({ body })}
            />
          </Field>
        </>
      )}
      <Notice>{add.formError}</Notice>
      <Button type="submit" size="sm" variant="primary" className="mt-1" busy={add.busy}>
        Add {noun}
      </Button>
    </Form>
  );
}
