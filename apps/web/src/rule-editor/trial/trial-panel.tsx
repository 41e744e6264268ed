import { RotateCcw } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { useCollection } from '@/data/scope';
import { CurlSnippet } from '@/rules/curl-snippet';
import { Button, IconButton } from '@/ui/button';
import { Input, Textarea } from '@/ui/input';
import { KeyValueEditor } from '@/ui/key-value-editor';
import { Select } from '@/ui/select';
import { METHOD_OPTIONS } from '../fields/method';
import { isWithin } from '../judge';
import type { Editing } from '../use-editing';
import { Block } from './block';
import { Outcome } from './outcome';
import { Preview } from './preview';
import { Rehearsal } from './rehearse';
import { type Trial, sampleFor } from './sample';

/** A request to try: what the draft answers to it, and which rule gets it. Nothing is sent. */
export function TrialPanel({ editing }: { editing: Editing }): ReactNode {
  const { targetUrl } = useCollection().collection;
  const { base, isDirty, problems } = editing;
  const draft = useDeferredValue(editing.draft);
  // A match with a mistake has no place in the order, and matches nothing.
  const isMatchSound = !problems.some((problem) => isWithin(problem, 'match'));
  const definition = useDeferredValue(isMatchSound ? editing.definition : undefined);
  const sample = useMemo(
    () => sampleFor(draft.match ?? {}, draft.action, draft.configs[draft.action]),
    [draft],
  );
  // The request follows the rule until it is edited.
  const [own, setOwn] = useState<Trial>();
  const [showsAll, setShowsAll] = useState(false);
  const trial = own ?? sample;
  const edit = (fields: Partial<Trial>): void => setOwn({ ...trial, ...fields });
  const rehearsal = useMemo(
    () => definition && new Rehearsal(definition, trial, targetUrl),
    [definition, trial, targetUrl],
  );
  const calls =
    definition && 'responses' in definition.config ? definition.config.responses?.length : undefined;
  const isListed = METHOD_OPTIONS.some(({ value }) => value === trial.method);

  const actions = (
    <>
      {own && (
        <IconButton
          icon={RotateCcw}
          size="xs"
          label="Follow the rule again"
          onClick={() => setOwn(undefined)}
        />
      )}
      <Button
        variant="ghost"
        size="sm"
        className="-mr-2"
        aria-pressed={showsAll}
        onClick={() => setShowsAll(!showsAll)}
      >
        Headers and body
      </Button>
    </>
  );
  return (
    <aside
      aria-label="Trial"
      className="relative w-[37%] max-w-xl shrink-0 overflow-y-auto border-l bg-canvas"
    >
      <Block title="Try a request" actions={actions}>
        <div className="grid grid-cols-[6rem_1fr] gap-1.5">
          <Select
            aria-label="Method to try"
            options={
              isListed ? METHOD_OPTIONS : [{ value: trial.method, label: trial.method }, ...METHOD_OPTIONS]
            }
            value={trial.method}
            onValueChange={(method) => edit({ method })}
          />
          <Input mono aria-label="Path to try" value={trial.path} onValueChange={(path) => edit({ path })} />
        </div>
        {showsAll && (
          <KeyValueEditor
            noun="trial header"
            pairs={trial.headers}
            onChange={(headers) => edit({ headers })}
          />
        )}
        {(showsAll || sample.body !== '' || trial.body !== '') && (
          <Textarea
            mono
            rows={1}
            aria-label="Body to try"
            placeholder="Body"
            className="field-sizing-content max-h-40 resize-none"
            value={trial.body}
            onValueChange={(body) => edit({ body })}
          />
        )}
        <Outcome
          trial={trial}
          base={base}
          edited={isDirty || !base ? definition : undefined}
          missedField={rehearsal?.missedField}
        />
      </Block>
      {rehearsal && <Preview rehearsal={rehearsal} calls={calls ?? 1} />}
      {!rehearsal && (draft.action === 'mock' || draft.action === 'llm') && (
        <Block title="Preview">
          <p className="text-muted">It appears once the form has no mistakes.</p>
        </Block>
      )}
      <Block title="Send it for real">
        <CurlSnippet trial={trial} />
        {draft.action === 'grpc' && (
          <p className="text-sm text-muted">
            This calls a unary method over Connect. A stream needs a gRPC client.
          </p>
        )}
      </Block>
    </aside>
  );
}
