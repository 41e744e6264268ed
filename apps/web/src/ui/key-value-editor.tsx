import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button';
import { OutsideField } from './field';
import { Input } from './input';

export interface Pair {
  name: string;
  value: string;
}

interface Props {
  /** One of them, in lower case: `header`. Inputs are labelled "header 1 name". */
  noun: string;
  pairs: readonly Pair[];
  onChange: (pairs: Pair[]) => void;
  errorOf?: (pair: Pair, at: number) => string | undefined;
  namePlaceholder?: string;
  valuePlaceholder?: string;
}

const isBlank = ({ name, value }: Pair): boolean => name === '' && value === '';

/** Names may repeat. There is always a blank row at the end, and typing in it adds a pair. */
export function KeyValueEditor({
  noun,
  pairs,
  onChange,
  errorOf,
  namePlaceholder = 'Name',
  valuePlaceholder = 'Value',
}: Props): ReactNode {
  const rows = [...pairs, { name: '', value: '' }];
  const edit = (at: number, pair: Pair): void => {
    const edited = rows.with(at, pair);
    onChange(edited.slice(0, edited.findLastIndex((each) => !isBlank(each)) + 1));
  };
  return (
    <OutsideField>
      <div className="flex flex-col gap-1.5">
        {rows.map((pair, at) => {
          const error = at < pairs.length ? errorOf?.(pair, at) : undefined;
          const input = { mono: true, size: 'sm', 'aria-invalid': error !== undefined } as const;
          return (
            <div key={at} className="grid grid-cols-[2fr_3fr_1.5rem] items-center gap-1.5">
              <Input
                {...input}
                aria-label={`${noun} ${at + 1} name`}
                placeholder={namePlaceholder}
                value={pair.name}
                onValueChange={(name) => edit(at, { ...pair, name })}
              />
              <Input
                {...input}
                aria-label={`${noun} ${at + 1} value`}
                placeholder={valuePlaceholder}
                value={pair.value}
                onValueChange={(value) => edit(at, { ...pair, value })}
              />
              {at < pairs.length && (
                <IconButton
                  icon={X}
                  size="xs"
                  label={`Remove ${noun} ${at + 1}`}
                  onClick={() => onChange(pairs.toSpliced(at, 1))}
                />
              )}
              {error !== undefined && (
                <p role="alert" className="col-span-full text-sm text-red">
                  {error}
                </p>
              )}
            </div>
          );
        })}
      </div>
    </OutsideField>
  );
}
