import { type ActionName, actionNameSchema, isModifier } from '@understudy/core';
import type { RuleVersion } from '@understudy/core/api';
import { ChevronDown, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { Menu, type MenuEntry } from '@/ui/menu';
import { toast } from '@/ui/toast';
import { ACTION_FORMS, ActionFields } from './actions/registry';
import type { Draft } from './draft';
import { FieldRow, NumberField, TextField } from './fields/plain';
import { GateFields } from './gate-fields';
import { MatchFields } from './match-fields';
import { type Part, partOf } from './part';
import { type Preset, presetMenu, withPreset } from './presets';

interface Props {
  draft: Draft;
  onChange: (draft: Draft) => void;
  isDefault: boolean;
  /** Newest first. An action that is chosen again starts with the config that it last had. */
  versions: RuleVersion[];
}

export function RuleForm({ draft, onChange, isDefault, versions }: Props): ReactNode {
  const { action, configs } = draft;
  const root: Part<Draft> = { value: draft, path: '', set: (next = draft) => onChange(next) };
  const { label, about, icon: Icon } = ACTION_FORMS[action];

  const choose = (next: ActionName): void => {
    const config =
      configs[next] ??
      versions.find(({ rule }) => rule.action === next)?.rule.config ??
      ACTION_FORMS[next].start;
    onChange({ ...draft, action: next, configs: { ...configs, [next]: config } });
  };
  const choices = (modifiers: boolean): MenuEntry[] =>
    actionNameSchema.options
      .filter((name) => isModifier(name) === modifiers)
      .map((name) => ({
        label: ACTION_FORMS[name].label,
        icon: ACTION_FORMS[name].icon,
        checked: name === action,
        disabled: modifiers && isDefault,
        onSelect: () => choose(name),
      }));
  const apply = (preset: Preset): void => {
    onChange(withPreset(draft, preset));
    toast.undoable(`Filled in “${preset.label}”`, () => Promise.resolve(draft).then(onChange));
  };

  return (
    <>
      <div className="px-6 py-5">
        <FieldRow>
          <TextField
            label="Name"
            mono={false}
            placeholder="What it is for"
            className="col-span-3"
            part={partOf(root, 'name')}
          />
          {!isDefault && (
            <NumberField
              label="Priority"
              placeholder="100"
              hint="Higher goes first."
              part={partOf(root, 'priority')}
            />
          )}
        </FieldRow>
      </div>
      <Step title="When a call matches">
        {isDefault ? (
          <p className="text-muted">
            The default rule comes last, and matches whatever is left. Switch it off for strict mode, in which
            such a call gets a 404 and never reaches the real API.
          </p>
        ) : (
          <MatchFields
            match={partOf(root, 'match')}
            sessionHint="The rule is deleted with this session, and is never promoted."
          />
        )}
      </Step>
      <Step title={isModifier(action) ? 'Change it, and go on' : 'Answer it'}>
        <div className="flex items-center gap-3">
          <Menu
            items={[
              { heading: 'Answer' },
              ...choices(false),
              'separator',
              { heading: 'Change, and go on' },
              ...choices(true),
            ]}
          >
            <Button aria-label={`Action: ${label}`}>
              <Icon className="text-accent" />
              {label}
              <ChevronDown className="text-faint" />
            </Button>
          </Menu>
          <p className="min-w-0 flex-1 truncate text-sm text-faint">{about}</p>
          {!isDefault && (
            <Menu align="end" items={presetMenu(apply)}>
              <Button variant="ghost" size="sm" icon={Zap}>
                Presets
              </Button>
            </Menu>
          )}
        </div>
        <ActionFields
          key={action}
          action={action}
          config={{
            value: configs[action],
            path: 'config',
            set: (config = {}) => onChange({ ...draft, configs: { ...configs, [action]: config } }),
          }}
        />
      </Step>
      <Step title="Chance, state and timing">
        <GateFields draft={root} />
      </Step>
    </>
  );
}

function Step({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-4 border-t px-6 py-5">
      <h2 className="-mb-1 font-semibold">{title}</h2>
      {children}
    </section>
  );
}
