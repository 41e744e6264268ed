import type { Breakpoint } from '@understudy/core/api';
import { type ReactNode, useMemo, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { invalid, useChange } from '@/data/use-change';
import { isSame } from '@/rule-editor/draft';
import { TextField } from '@/rule-editor/fields/plain';
import { ProblemsContext } from '@/rule-editor/judge';
import { MatchFields } from '@/rule-editor/match-fields';
import { type Part, partOf } from '@/rule-editor/part';
import { Field } from '@/ui/field';
import { FormDialog } from '@/ui/form-dialog';
import { Segmented } from '@/ui/segmented';
import { toast } from '@/ui/toast';
import { mayDiscardEdits, useUnsavedGuard } from '@/ui/unsaved';
import { ConditionFields } from './condition-fields';
import { BLANK, type Draft, definitionOf, judge, patchBetween } from './draft';

const PHASES = [
  { value: 'request', label: 'Request' },
  { value: 'response', label: 'Response' },
  { value: 'both', label: 'Both' },
] as const;
const PAUSES = {
  request: 'Before any rule acts.',
  response: 'After every rule has acted.',
  both: 'Before the rules, and again after.',
};

interface Props {
  /** Undefined for a new one. */
  breakpoint: Breakpoint | undefined;
  onClose: () => void;
}

export function BreakpointDialog({ breakpoint, onClose }: Props): ReactNode {
  const { at } = useCollection();
  const start = breakpoint ? definitionOf(breakpoint) : BLANK;
  const [draft, setDraft] = useState<Draft>(start);
  const [triedToSave, setTriedToSave] = useState(false);
  const { definition, problems } = useMemo(() => judge(draft), [draft]);
  useUnsavedGuard(!isSame(draft, start));

  const save = useChange(
    async () => {
      setTriedToSave(true);
      if (!definition) throw invalid(problems);
      if (!breakpoint) return api.breakpoints.create({ ...at, body: definition });
      const body = patchBetween(definitionOf(breakpoint), definition);
      return api.breakpoints.update({ ...at, id: breakpoint.id, body });
    },
    {
      // What only the API refuses is shown below the fields.
      fields: problems.map(({ path }) => path),
      refreshes: [api.breakpoints.list],
      onDone({ enabled }) {
        toast.done(enabled ? 'The breakpoint is live' : 'The breakpoint is saved, and still off');
        onClose();
      },
    },
  );
  const root: Part<Draft> = {
    value: draft,
    path: '',
    set(next = draft) {
      if (save.error) save.reset();
      setDraft(next);
    },
  };
  const phase = draft.type ?? 'request';

  return (
    <FormDialog
      width="lg"
      title={breakpoint ? 'Edit breakpoint' : 'New breakpoint'}
      action={breakpoint ? 'Save breakpoint' : 'Add breakpoint'}
      change={save}
      onClose={() => void mayDiscardEdits().then((may) => may && onClose())}
    >
      <ProblemsContext value={{ problems, triedToSave }}>
        <div className="grid grid-cols-[1fr_14rem] items-start gap-3">
          <TextField label="Name" mono={false} placeholder="What it is for" part={partOf(root, 'name')} />
          <Field label="Phase" hint={PAUSES[phase]}>
            <Segmented
              className="w-full"
              options={PHASES}
              value={phase}
              onValueChange={(type) => root.set({ ...draft, type })}
            />
          </Field>
        </div>
        <Step title="When a call matches">
          <MatchFields match={partOf(root, 'match')} sessionHint="Only the calls of this session pause." />
        </Step>
        <Step title="Pause it if">
          <ConditionFields draft={root} />
        </Step>
      </ProblemsContext>
    </FormDialog>
  );
}

function Step({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-3 border-t pt-4">
      <h3 className="font-semibold">{title}</h3>
      {children}
    </section>
  );
}
