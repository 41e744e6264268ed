import { type ConditionInput, isJson, isJsonObject, parseJson } from '@understudy/core';
import { Braces, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from '@/ui/button';
import { CodeEditor } from '@/ui/code';
import { Input } from '@/ui/input';
import { prettyJson } from '@/ui/pretty-json';
import { Select } from '@/ui/select';
import { useProblemAt } from '../judge';
import { type Part, itemsOf, removeItem, useSpelling } from '../part';
import { type Line, SUBJECT_CHOICES, TEST_CHOICES, readLine, spellLine, takesName } from './condition-line';
import { AddChip } from './extras';
import { Group } from './group';
import type { FieldProps } from './plain';

const FRESH: ConditionInput = { json: '', equals: '' };

/** A match's `where`. A condition that a line cannot hold, such as one that nests, is edited as JSON. */
export function ConditionsField({ part, ...props }: FieldProps<ConditionInput[]>): ReactNode {
  const list = { ...part, value: part.value ?? [FRESH] };
  // A line remembers what was typed in it, which must not pass to the one that takes its place.
  const [removals, setRemovals] = useState(0);
  const remove = (at: number): void => {
    setRemovals(removals + 1);
    removeItem(part, at);
  };
  return (
    <Group {...props}>
      {itemsOf<ConditionInput>(list).map((item, at) => (
        <Condition
          key={`${removals} ${at}`}
          name={`condition ${at + 1}`}
          item={item}
          onRemove={() => remove(at)}
        />
      ))}
      <AddChip label="Another condition" onClick={() => part.set([...list.value, FRESH])} />
    </Group>
  );
}

interface ConditionProps {
  name: string;
  item: Part<ConditionInput>;
}

function Condition({ name, item, onRemove }: ConditionProps & { onRemove: () => void }): ReactNode {
  const [line, editLine] = useSpelling(item, spellLine, (typed) => typed && readLine(typed));
  const [wantsJson, setWantsJson] = useState(false);
  const problem = useProblemAt()(item);
  const showsJson = wantsJson || !line;
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_auto] items-start gap-1.5">
      {showsJson ? (
        <ConditionJson name={name} item={item} onEdit={() => setWantsJson(true)} />
      ) : (
        <LineFields name={name} line={line} isInvalid={problem !== undefined} onEdit={editLine} />
      )}
      <div className="flex h-7 items-center">
        <IconButton
          icon={Braces}
          size="xs"
          label={`Edit ${name} as JSON`}
          aria-pressed={showsJson}
          disabled={!line}
          onClick={() => setWantsJson(!wantsJson)}
        />
        <IconButton icon={X} size="xs" label={`Remove ${name}`} onClick={onRemove} />
      </div>
      {problem !== undefined && (
        <p role="alert" className="col-span-full text-sm text-red">
          {problem}
        </p>
      )}
    </div>
  );
}

function LineFields({
  name,
  line,
  isInvalid,
  onEdit,
}: {
  name: string;
  line: Line;
  isInvalid: boolean;
  onEdit: (line: Line) => void;
}): ReactNode {
  const input = { mono: true, size: 'sm', 'aria-invalid': isInvalid } as const;
  const edit = (fields: Partial<Line>): void => onEdit({ ...line, ...fields });
  return (
    <div className="grid grid-cols-[2.25rem_7.25rem_minmax(0,3fr)_6rem_minmax(0,2fr)] items-center gap-1.5">
      <Button
        variant="ghost"
        size="sm"
        title="Negate"
        aria-label={`${name}, if or not`}
        aria-pressed={line.isNegated}
        onClick={() => edit({ isNegated: !line.isNegated })}
      >
        {line.isNegated ? 'not' : 'if'}
      </Button>
      <Select
        size="sm"
        aria-label={`${name} subject`}
        options={SUBJECT_CHOICES}
        value={line.subject}
        onValueChange={(subject) => edit({ subject })}
      />
      <Input
        {...input}
        aria-label={`${name} name`}
        disabled={!takesName(line)}
        placeholder={SUBJECT_CHOICES.find(({ value }) => value === line.subject)?.example}
        value={takesName(line) ? line.name : ''}
        onValueChange={(typed) => edit({ name: typed })}
      />
      <Select
        size="sm"
        aria-label={`${name} test`}
        options={TEST_CHOICES}
        value={line.test}
        onValueChange={(test) => edit({ test })}
      />
      <Input
        {...input}
        aria-label={`${name} value`}
        disabled={line.test === 'exists'}
        value={line.test === 'exists' ? '' : line.text}
        onValueChange={(text) => edit({ text })}
      />
    </div>
  );
}

const spellJson = (condition: ConditionInput = {}): string => prettyJson(condition);

/** Text that does not parse yet stands as a condition that the schema refuses. */
function readJson(text: string): ConditionInput {
  const value = isJson(text) ? parseJson(text) : undefined;
  return isJsonObject(value) ? value : { equals: NaN };
}

function ConditionJson({ name, item, onEdit }: ConditionProps & { onEdit: () => void }): ReactNode {
  const [text, setText] = useSpelling(item, spellJson, readJson);
  const edit = (typed: string): void => {
    onEdit();
    setText(typed);
  };
  return (
    <CodeEditor
      label={`${name} as JSON`}
      language="json"
      className="max-h-[28rem]"
      value={text}
      onChange={edit}
    />
  );
}
