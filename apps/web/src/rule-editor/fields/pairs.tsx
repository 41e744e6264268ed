import type { ReactNode } from 'react';
import { KeyValueEditor, type Pair } from '@/ui/key-value-editor';
import { useProblemAt } from '../judge';
import { useSpelling } from '../part';
import { Group } from './group';
import type { FieldProps } from './plain';

type Named = Record<string, string | string[]>;

const spell = (named: Named = {}): Pair[] =>
  Object.entries(named).flatMap(([name, values]) => [values].flat().map((value) => ({ name, value })));

/** A repeated name becomes a list. What was a list in `before` stays one, even of one value or of none. */
export function namedOf(pairs: readonly Pair[], before: Named = {}): Named | undefined {
  const lists = new Map<string, string[]>();
  for (const { name, value } of pairs) {
    if (name !== '' || value !== '') lists.set(name, [...(lists.get(name) ?? []), value]);
  }
  for (const [name, values] of Object.entries(before)) {
    if (Array.isArray(values) && values.length === 0 && !lists.has(name)) lists.set(name, []);
  }
  const entries = [...lists].map(([name, values]) => {
    const [only = ''] = values;
    return [name, values.length === 1 && !Array.isArray(before[name]) ? only : values] as const;
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Headers, or query parameters, to send. */
export function PairsField({ noun = 'header', ...props }: FieldProps<Named> & { noun?: string }): ReactNode {
  const { part } = props;
  const problemAt = useProblemAt();
  const [pairs, setPairs] = useSpelling(part, spell, (typed) => namedOf(typed, part.value));
  return (
    <Group {...props}>
      <KeyValueEditor
        noun={noun}
        pairs={pairs}
        onChange={setPairs}
        errorOf={({ name }) => problemAt({ path: `${part.path}.${name}`, value: name })}
      />
    </Group>
  );
}
