import type { Problem } from '@understudy/core';
import type { RuleVersion } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { useRuleCommands } from '@/rules/use-rule-commands';
import { Button } from '@/ui/button';
import { DiffView } from '@/ui/code';
import { Dialog } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import { definitionOf } from './draft';
import { readable } from './readable';
import type { Editing } from './use-editing';

const MAX_PROBLEMS_SHOWN = 3;

interface Props {
  editing: Editing;
  versions: RuleVersion[];
  isDeleted: boolean;
}

export function EditorNotices({ editing, versions, isDeleted }: Props): ReactNode {
  const { base, theirs, problems, warnings, triedToSave, failure } = editing;
  const { restore } = useRuleCommands();
  const [reviewing, setReviewing] = useState(false);
  const author = versions.find(({ version }) => version === theirs?.version)?.author;
  const who = author?.name ?? author?.email ?? 'Somebody';
  const settle = (how: () => void) => (): void => {
    setReviewing(false);
    how();
  };
  return (
    <div className="flex shrink-0 flex-col gap-2 border-b p-2 empty:hidden">
      {isDeleted && base && (
        <Notice
          tone="amber"
          action={
            <Button size="sm" onClick={() => restore(base.id)}>
              Restore it
            </Button>
          }
        >
          This rule has been deleted.
        </Notice>
      )}
      {theirs && (
        <Notice
          tone="amber"
          action={
            <Button size="sm" onClick={() => setReviewing(true)}>
              Review their changes
            </Button>
          }
        >
          {who} saved version {theirs.version} while you were editing. Your edits are still here.
        </Notice>
      )}
      <Notice>{failure}</Notice>
      {triedToSave && problems.length > 0 && (
        <Notice>
          <ByPath problems={problems} />
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="amber">
          <ByPath problems={warnings} />
        </Notice>
      )}
      {reviewing && base && theirs && (
        <Dialog
          width="lg"
          title={`${who} changed this rule`}
          description="Your edits can go on top of theirs. Where you both changed a field, yours stands. Nothing is saved until you save."
          onClose={() => setReviewing(false)}
          footer={
            <>
              <Button onClick={settle(editing.discard)}>Discard my edits</Button>
              <Button variant="primary" onClick={settle(editing.rebase)}>
                Put my edits on top
              </Button>
            </>
          }
        >
          <DiffView
            before={readable(definitionOf(base))}
            after={readable(definitionOf(theirs))}
            beforeLabel={`Version ${base.version}, which you began from`}
            afterLabel={`Version ${theirs.version}, theirs`}
          />
        </Dialog>
      )}
    </div>
  );
}

/** With their paths, for a field that is folded away. */
function ByPath({ problems }: { problems: Problem[] }): ReactNode {
  return (
    <>
      {problems.slice(0, MAX_PROBLEMS_SHOWN).map(({ path, message }, at) => (
        <p key={at}>
          <span className="font-mono text-sm">{path}</span>: {message}
        </p>
      ))}
      {problems.length > MAX_PROBLEMS_SHOWN && <p>And {problems.length - MAX_PROBLEMS_SHOWN} more.</p>}
    </>
  );
}
