import { type ReactNode, useState } from 'react';
import { MethodChip } from '@/ui/badge';
import { Input } from '@/ui/input';
import { Select } from '@/ui/select';
import { useSpelling } from '../part';
import { type FieldProps, PartField } from './plain';

export const METHOD_OPTIONS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'].map((value) => ({
  value,
  label: <MethodChip method={value} />,
}));

const OTHER = 'other';
const spell = (method: string | string[] = []): string => [method].flat().join(', ');

/** With `usual` it takes one method. Without, it takes several, and none means any. */
export function MethodField({
  usual,
  ...props
}: FieldProps<string | string[]> & { usual?: string }): ReactNode {
  const { part } = props;
  const [typing, setTyping] = useState(false);
  const [text, setText] = useSpelling(part, spell, (typed) => {
    const methods = usual ? [typed.trim()].filter(Boolean) : typed.split(/[\s,]+/).filter(Boolean);
    return methods.length > 1 ? methods : methods[0];
  });
  const options = [
    ...(usual ? [] : [{ value: '*', label: <MethodChip method="*" /> }]),
    ...METHOD_OPTIONS,
    { value: OTHER, label: usual ? 'Another…' : 'Several, or another…' },
  ];
  const chosen = text.toUpperCase() || (usual ?? '*');
  return (
    <PartField {...props}>
      {typing || !options.some(({ value }) => value === chosen) ? (
        <Input
          mono
          autoFocus={typing}
          placeholder={usual ?? 'GET, HEAD'}
          value={text}
          onValueChange={setText}
          onFocus={() => setTyping(true)}
          onBlur={() => setTyping(false)}
        />
      ) : (
        <Select
          options={options}
          value={chosen}
          onValueChange={(value) =>
            value === OTHER ? setTyping(true) : part.set(value === '*' ? undefined : value)
          }
        />
      )}
    </PartField>
  );
}
