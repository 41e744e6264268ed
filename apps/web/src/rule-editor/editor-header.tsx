import { labelOf } from '@understudy/core/api';
import { Activity, ChevronRight, CopyPlus, Trash2, Webhook } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useCollection } from '@/data/scope';
import { useOpenRule } from '@/rules/use-open-rule';
import { useRuleCommands } from '@/rules/use-rule-commands';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { useNavigate } from '@/ui/link';
import { MoreMenu } from '@/ui/menu';
import { Segmented } from '@/ui/segmented';
import { Switch } from '@/ui/switch';
import { mayDiscardEdits } from '@/ui/unsaved';
import type { Editing } from './use-editing';

const TABS = [
  { value: 'edit', label: 'Edit' },
  { value: 'history', label: 'History' },
] as const;

const leave = (go: () => void): void => void mayDiscardEdits().then((may) => may && go());

export function EditorHeader({ editing, onSave }: { editing: Editing; onSave: () => void }): ReactNode {
  const { draft, base, isDirty } = editing;
  const { href } = useCollection();
  const { open, tab } = useOpenRule();
  const { duplicate, remove } = useRuleCommands();
  const navigate = useNavigate();
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  return (
    <div className="flex h-12 shrink-0 items-center gap-2 border-b px-4">
      <button
        type="button"
        onClick={() => leave(() => open(null))}
        className="rounded-sm text-lg text-muted hover:text-ink"
      >
        Rules
      </button>
      <ChevronRight className="text-faint" />
      <h1 ref={heading} tabIndex={-1} className="truncate text-lg font-semibold outline-none">
        {base ? labelOf(base) : 'New rule'}
      </h1>
      {base && (
        <>
          <Badge tone={isDirty ? 'amber' : 'neutral'}>
            {isDirty ? 'Unsaved' : `Version ${base.version}`}
          </Badge>
          {base.scratch ? (
            <Badge title="It has no history, and goes when its session is closed">Ephemeral</Badge>
          ) : (
            <Segmented
              size="sm"
              aria-label="View"
              className="ml-2"
              options={TABS}
              value={tab}
              onValueChange={(picked) => open(base.id, { tab: picked, history: 'replace' })}
            />
          )}
        </>
      )}
      <label className="mr-2 ml-auto flex items-center gap-2 pl-4 text-sm font-medium">
        <Switch
          checked={draft.enabled ?? true}
          onCheckedChange={(enabled) => editing.edit({ ...draft, enabled })}
        />
        Enabled
      </label>
      {base && isDirty && (
        <Button size="sm" onClick={() => leave(editing.discard)}>
          Discard
        </Button>
      )}
      <Button
        size="sm"
        variant="primary"
        aria-keyshortcuts="Control+S Meta+S"
        busy={editing.isSaving}
        disabled={(base !== undefined && !isDirty) || editing.theirs !== undefined}
        onClick={onSave}
      >
        {base ? 'Save' : 'Create rule'}
      </Button>
      {base && (
        <MoreMenu
          label="More for this rule"
          items={[
            {
              label: 'Its traffic',
              icon: Activity,
              onSelect: () => navigate(href(`traffic?ruleId=${base.id}`)),
            },
            {
              label: 'Its webhooks',
              icon: Webhook,
              onSelect: () => navigate(href(`webhooks?rule=${base.id}`)),
            },
            !base.isDefault && {
              label: 'Duplicate',
              icon: CopyPlus,
              onSelect: () => leave(() => duplicate(base, (copy) => open(copy.id))),
            },
            !base.isDefault && {
              label: 'Delete',
              icon: Trash2,
              danger: true,
              onSelect: () => leave(() => remove(base, () => open(null, { history: 'replace' }))),
            },
          ]}
        />
      )}
    </div>
  );
}
