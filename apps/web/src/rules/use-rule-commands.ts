import { arrayMove } from '@dnd-kit/sortable';
import { type Rule, type RulePatch, labelOf } from '@understudy/core/api';
import { useMemo } from 'react';
import { api } from '@/data/api';
import { refresh } from '@/data/query-client';
import { useCollection } from '@/data/scope';
import { definitionOf } from '@/rule-editor/draft';
import { toast } from '@/ui/toast';
import { editList, inOrder, withRule, withoutRule } from './rule-cache';

const MAX_NAME_LENGTH = 200;

/** Each shows its own failure. */
export interface RuleCommands {
  update: (rule: Rule, body: RulePatch) => void;
  /** `rules` is the whole list, without the default rule. */
  move: (rules: Rule[], from: number, to: number) => void;
  remove: (rule: Rule, onDone?: () => void) => void;
  restore: (id: string) => void;
  duplicate: (rule: Rule, onDone: (copy: Rule) => void) => void;
}

export function useRuleCommands(): RuleCommands {
  const { at } = useCollection();
  return useMemo(() => {
    const merge = (rule: Rule): Rule => {
      editList(at, withRule(rule));
      return rule;
    };
    const restore = async (id: string): Promise<void> => {
      merge(await api.rules.restore({ ...at, id }));
      await refresh(api.rules.get);
    };
    return {
      update: ({ id }, body) => void api.rules.update({ ...at, id, body }).then(merge, toast.failed),
      move(rules, from, to) {
        const passed = arrayMove(rules, from, to).slice(Math.min(from, to), Math.max(from, to) + 1);
        // At once, or the row would spring back until the API has answered.
        editList(at, (all) => (all[from] === rules[from] ? arrayMove(all, from, to) : all));
        api.rules.reorder({ ...at, body: { orderedIds: passed.map(({ id }) => id) } }).then(
          ({ items }) => editList(at, inOrder(items)),
          (error: unknown) => {
            toast.failed(error);
            void refresh(api.rules.list);
          },
        );
      },
      remove(rule, onDone) {
        api.rules.delete({ ...at, id: rule.id }).then(() => {
          editList(at, withoutRule(rule.id));
          const message = `Deleted “${labelOf(rule)}”`;
          if (rule.scratch) toast.done(message);
          else toast.undoable(message, () => restore(rule.id));
          onDone?.();
        }, toast.failed);
      },
      restore: (id) => void restore(id).catch(toast.failed),
      duplicate({ id }, onDone) {
        const copy = async (): Promise<Rule> => {
          const original = await api.rules.get({ ...at, id });
          const name = `Copy of ${labelOf(original)}`.slice(0, MAX_NAME_LENGTH).replace(/\p{Cs}$/u, '');
          // Switched off, as two of one modifier would add up.
          return api.rules.create({ ...at, body: { ...definitionOf(original), name, enabled: false } });
        };
        copy().then(merge).then(onDone, toast.failed);
      },
    };
  }, [at]);
}
