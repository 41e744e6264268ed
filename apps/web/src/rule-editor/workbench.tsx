import type { Rule, Variable } from '@understudy/core/api';
import { clsx } from 'clsx';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { api } from '@/data/api';
import { useAll, useApi } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { useOpenRule } from '@/rules/use-open-rule';
import { Form } from '@/ui/form';
import { toast } from '@/ui/toast';
import { useUnsavedGuard } from '@/ui/unsaved';
import type { Draft } from './draft';
import { EditorHeader } from './editor-header';
import { EditorNotices } from './editor-notices';
import { NamesContext, pathNamesOf } from './fields/template-scope';
import { History } from './history';
import { ProblemsContext } from './judge';
import { RuleForm } from './rule-form';
import { TrialPanel } from './trial/trial-panel';
import { useEditing } from './use-editing';

const NO_VARIABLES: Variable[] = [];

interface Props {
  /** Undefined for a new rule. */
  latest: Rule | undefined;
  start: Draft;
  isDeleted: boolean;
}

function goToProblem(form: HTMLFormElement | null): void {
  const problem = form?.querySelector('[role=alert]');
  problem?.parentElement?.querySelector<HTMLElement>('[aria-invalid=true], .cm-content')?.focus();
  problem?.scrollIntoView({ block: 'center' });
}

/** The form with its trial beside it, or the rule's history. */
export function Workbench({ latest, start, isDeleted }: Props): ReactNode {
  const { at } = useCollection();
  const { open, tab } = useOpenRule();
  const { data: variables = NO_VARIABLES } = useAll(api.variables.list, at);
  const versions = useApi(api.rules.versions, latest ? { ...at, id: latest.id } : null).data?.items ?? [];
  const editing = useEditing({
    latest,
    start,
    variables,
    onSaved(rule) {
      toast.done(latest ? `Saved as version ${rule.version}, and live` : 'The rule is live');
      if (!latest) open(rule.id, { history: 'replace' });
    },
  });
  const { draft, problems, triedToSave, wasRefused } = editing;
  useUnsavedGuard(editing.isDirty);

  const form = useRef<HTMLFormElement>(null);
  const save = (): void => {
    if (editing.theirs || editing.save()) return;
    requestAnimationFrame(() => goToProblem(form.current));
  };
  useEffect(() => {
    if (wasRefused) goToProblem(form.current);
  }, [wasRefused]);
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== 's' || !(event.metaKey || event.ctrlKey)) return;
    event.preventDefault();
    if (editing.isDirty || !latest) save();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);

  const path = draft.match?.path;
  const names = useMemo(() => ({ pathNames: pathNamesOf(path), variables }), [path, variables]);
  const showsHistory = tab === 'history' && latest !== undefined && !latest.scratch;
  return (
    <div className="flex min-w-0 flex-1 flex-col">
      <EditorHeader editing={editing} onSave={save} />
      <EditorNotices editing={editing} versions={versions} isDeleted={isDeleted} />
      {showsHistory && <History rule={latest} onRolledBack={editing.discard} />}
      <div className={clsx('min-h-0 flex-1', showsHistory ? 'hidden' : 'flex')}>
        <NamesContext value={names}>
          <Form
            ref={form}
            aria-label="Rule"
            onSubmit={save}
            className="relative min-w-0 flex-1 overflow-y-auto"
          >
            <div className="mx-auto max-w-4xl pb-12">
              <ProblemsContext value={{ problems, triedToSave }}>
                <RuleForm
                  draft={draft}
                  onChange={editing.edit}
                  isDefault={latest?.isDefault ?? false}
                  versions={versions}
                />
              </ProblemsContext>
              {/* Enter submits only a form that has such a button. */}
              <button type="submit" hidden />
            </div>
          </Form>
          <TrialPanel editing={editing} />
        </NamesContext>
      </div>
    </div>
  );
}
