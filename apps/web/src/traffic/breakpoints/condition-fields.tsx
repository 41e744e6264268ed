import { type BreakpointCondition, MAX_BREAKPOINT_CONDITIONS, conditionSchema } from '@understudy/core';
import { clsx } from 'clsx';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { AddChip } from '@/rule-editor/fields/extras';
import { useProblemAt } from '@/rule-editor/judge';
import { type Part, assign, itemsOf, partOf, removeItem } from '@/rule-editor/part';
import { IconButton } from '@/ui/button';
import { Input } from '@/ui/input';
import { Segmented } from '@/ui/segmented';
import { Select } from '@/ui/select';
import type { ConditionDraft, Draft } from './draft';
import { FIELD_NAMES, OPERATOR_NAMES } from './wording';

const FIELDS = conditionSchema.shape.field.options.map((value) => ({ value, label: FIELD_NAMES[value] }));
const OPERATORS = conditionSchema.shape.operator.options.map((value) => ({
  value,
  label: OPERATOR_NAMES[value],
}));
const LOGICS = [
  { value: 'and', label: 'All hold' },
  { value: 'or', label: 'Any holds' },
] as const;
const OF_THE_RESPONSE: BreakpointCondition['field'][] = ['status', 'responseBody', 'duration'];

export function ConditionFields({ draft }: { draft: Part<Draft> }): ReactNode {
  const list = partOf(draft, 'conditions');
  const logic = partOf(draft, 'conditionLogic');
  const conditions = list.value ?? [];
  const seesResponse = draft.value?.type !== 'request';
  const fresh: ConditionDraft = seesResponse
    ? { field: 'status', operator: 'equals' }
    : { field: 'requestBody', operator: 'contains' };
  return (
    <div className="flex flex-col gap-1.5">
      {itemsOf(list).map((condition, at) => (
        <Condition
          key={at}
          called={`condition ${at + 1}`}
          condition={condition}
          seesResponse={seesResponse}
          onRemove={() => removeItem(list, at)}
        />
      ))}
      <div className="flex h-7 items-center gap-3">
        {conditions.length < MAX_BREAKPOINT_CONDITIONS && (
          <AddChip label="Condition" onClick={() => list.set([...conditions, fresh])} />
        )}
        {conditions.length === 0 && (
          <p className="text-sm text-faint">With none, every call that matches pauses.</p>
        )}
        {conditions.length > 1 && (
          <Segmented
            size="sm"
            aria-label="Pause if"
            className="mr-7.5 ml-auto"
            options={LOGICS}
            value={logic.value ?? 'and'}
            onValueChange={(picked) => logic.set(picked)}
          />
        )}
      </div>
    </div>
  );
}

interface ConditionProps {
  called: string;
  condition: Part<ConditionDraft>;
  seesResponse: boolean;
  onRemove: () => void;
}

function Condition({ called, condition, seesResponse, onRemove }: ConditionProps): ReactNode {
  const { field, operator } = condition.value ?? {};
  const [name, value] = [partOf(condition, 'headerName'), partOf(condition, 'value')];
  const problemAt = useProblemAt();
  const [nameProblem, valueProblem] = [problemAt(name), problemAt(value)];
  const problem = nameProblem ?? valueProblem;
  const isHeader = field === 'header';
  return (
    <div className="grid grid-cols-[8.5rem_2fr_8.5rem_3fr_1.5rem] items-center gap-1.5">
      <Select
        size="sm"
        aria-label={`${called} field`}
        className={clsx(!isHeader && 'col-span-2')}
        options={FIELDS}
        value={field}
        onValueChange={(picked) => assign(condition, { field: picked, headerName: undefined })}
      />
      {isHeader && (
        <Input
          mono
          size="sm"
          aria-label={`${called} header`}
          aria-invalid={nameProblem !== undefined}
          placeholder="Name"
          value={name.value ?? ''}
          onValueChange={(text) => name.set(text || undefined)}
        />
      )}
      <Select
        size="sm"
        aria-label={`${called} test`}
        options={OPERATORS}
        value={operator}
        onValueChange={(picked) => assign(condition, { operator: picked })}
      />
      <Input
        mono
        size="sm"
        aria-label={`${called} value`}
        aria-invalid={valueProblem !== undefined}
        placeholder="Value"
        value={value.value ?? ''}
        onValueChange={(text) => value.set(text || undefined)}
      />
      <IconButton icon={X} size="xs" label={`Remove ${called}`} onClick={onRemove} />
      {problem !== undefined && (
        <p role="alert" className="col-span-full text-sm wrap-anywhere text-red">
          {problem}
        </p>
      )}
      {!seesResponse && field && OF_THE_RESPONSE.includes(field) && (
        <p className="col-span-full text-sm text-amber">
          This never holds in the request phase, which has no response yet.
        </p>
      )}
    </div>
  );
}
