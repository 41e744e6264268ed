import { ApiError } from '@understudy/client';
import type { Problem, RuleDefinition } from '@understudy/core';
import type { Rule, Variable } from '@understudy/core/api';
import { useMemo, useState } from 'react';
import { api } from '@/data/api';
import { keyOf } from '@/data/queries';
import { queryClient, refresh } from '@/data/query-client';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { editList, withRule } from '@/rules/rule-cache';
import { type Draft, definitionOf, draftOf, isSame, patchOf, rebased } from './draft';
import { type Verdict, judge } from './judge';

export interface Editing extends Verdict {
  draft: Draft;
  edit: (draft: Draft) => void;
  /** The version that the edits began from. Undefined for a rule that is not saved yet. */
  base: Rule | undefined;
  /** A version that somebody saved while there were edits here. */
  theirs: Rule | undefined;
  isDirty: boolean;
  triedToSave: boolean;
  /** The API found problems that only it can know of, such as a message that does not fit its type. */
  wasRefused: boolean;
  /** A refusal that no field caused. */
  failure: string | undefined;
  isSaving: boolean;
  /** False if there are problems to mend first. */
  save: () => boolean;
  /** Drops the edits, and shows the rule as it is saved. */
  discard: () => void;
  /** Makes the edits again on top of `theirs`. */
  rebase: () => void;
}

interface Options {
  /** As the API last gave it. */
  latest: Rule | undefined;
  start: Draft;
  variables: Variable[];
  onSaved: (rule: Rule) => void;
}

/** A new rule's editor is made anew once the rule has an id, and the rule that is then fetched has no warnings. */
const warningsOnCreation = new Map<string, Problem[]>();

const draftFrom = (rule: Rule): Draft => draftOf(definitionOf(rule));

export function useEditing({ latest, start, variables, onSaved }: Options): Editing {
  const { at } = useCollection();
  const [base, setBase] = useState(latest);
  const [draft, setDraft] = useState(() => (latest ? draftFrom(latest) : start));
  const [triedToSave, setTriedToSave] = useState(false);
  const { definition, problems, warnings } = useMemo(() => judge(draft, variables), [draft, variables]);
  const isDirty = useMemo(
    () => (base ? !isSame(definition, judge(draftFrom(base), []).definition) : draft !== start),
    [base, definition, draft, start],
  );

  const write = useChange(
    async (sent: { definition: RuleDefinition; draft: Draft }) => {
      if (!base) return api.rules.create({ ...at, body: sent.definition });
      const body = { ...patchOf(sent.definition, sent.draft), expectedVersion: base.version };
      return api.rules.update({ ...at, id: base.id, body }).catch(async (error: unknown) => {
        // The newer version is shown with the refusal, even if no event told of it.
        if (error instanceof ApiError && error.status === 409) await refresh(api.rules.get);
        throw error;
      });
    },
    {
      fields: [],
      onDone(rule, sent) {
        queryClient.setQueryData(keyOf(api.rules.get, { ...at, id: rule.id }), rule);
        editList(at, withRule(rule));
        void refresh(api.rules.versions, api.explain);
        warningsOnCreation.clear();
        if (rule.warnings) warningsOnCreation.set(rule.id, rule.warnings);
        setBase(rule);
        setTriedToSave(false);
        // What was typed since stays. A config that the API brought back is shown.
        if (!sent.draft.configs[rule.action])
          setDraft((now) => ({ ...now, configs: { ...draftFrom(rule).configs } }));
        onSaved(rule);
      },
    },
  );

  const moveTo = (rule: Rule | undefined, next: Draft): void => {
    setBase(rule);
    setDraft(next);
    setTriedToSave(false);
  };
  // One's own save may be heard of before it is answered.
  const newer = latest && base && latest.version > base.version && !write.busy ? latest : undefined;
  if (newer && !isDirty) moveTo(newer, draftFrom(newer));

  const refused: Problem[] = write.error instanceof ApiError ? write.error.details : [];
  return {
    draft,
    base,
    theirs: newer,
    definition,
    problems: [...problems, ...refused],
    // Only the API knows the other rules, and so whether one hides this.
    warnings: (!isDirty && (base?.warnings ?? warningsOnCreation.get(base?.id ?? ''))) || warnings,
    isDirty,
    triedToSave,
    wasRefused: refused.length > 0,
    failure: refused.length === 0 && !newer ? write.formError : undefined,
    isSaving: write.busy,
    edit(next) {
      if (write.error) write.reset();
      setDraft(next);
    },
    save() {
      setTriedToSave(true);
      if (!definition || problems.length > 0) return false;
      if (!write.busy) write.run({ definition, draft });
      return true;
    },
    discard() {
      write.reset();
      moveTo(latest, latest ? draftFrom(latest) : start);
    },
    rebase() {
      write.reset();
      if (base && latest) moveTo(latest, rebased(draftFrom(base), draft, draftFrom(latest)));
    },
  };
}
