import type { Pattern } from '@understudy/core';
import { CaseSensitive, Regex, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/ui/button';
import { Input } from '@/ui/input';
import { Select } from '@/ui/select';
import { useProblemAt } from '../judge';
import { useSpelling } from '../part';
import { Group } from './group';
import { type FieldProps, PartField } from './plain';

const KINDS = [
  { value: 'text', label: 'is' },
  { value: 'regex', label: 'matches regex' },
  { value: 'anyCase', label: 'regex, any case' },
  { value: 'absent', label: 'is absent' },
] as const;

interface Typed {
  kind: (typeof KINDS)[number]['value'];
  text: string;
}

function spell(pattern: Pattern | null = ''): Typed {
  if (pattern === null) return { kind: 'absent', text: '' };
  if (typeof pattern === 'string') return { kind: 'text', text: pattern };
  return { kind: pattern.ignoreCase ? 'anyCase' : 'regex', text: pattern.regex };
}

function read({ kind, text }: Typed): Pattern {
  if (kind === 'anyCase') return { regex: text, ignoreCase: true };
  return kind === 'regex' ? { regex: text } : text;
}

export function PatternField(props: FieldProps<Pattern>): ReactNode {
  const [{ kind, text }, edit] = useSpelling(props.part, spell, (typed) =>
    typed.text ? read(typed) : undefined,
  );
  return (
    <PartField {...props}>
      <div className="relative">
        <Input
          mono
          className="pr-14"
          placeholder={props.placeholder}
          value={text}
          onValueChange={(typed) => edit({ kind, text: typed })}
        />
        <div className="absolute inset-y-0 right-1 flex items-center gap-0.5">
          {kind !== 'text' && (
            <IconButton
              icon={CaseSensitive}
              size="xs"
              label="Ignore case"
              aria-pressed={kind === 'anyCase'}
              onClick={() => edit({ kind: kind === 'anyCase' ? 'regex' : 'anyCase', text })}
            />
          )}
          <IconButton
            icon={Regex}
            size="xs"
            label="Regular expression"
            aria-pressed={kind !== 'text'}
            onClick={() => edit({ kind: kind === 'text' ? 'regex' : 'text', text })}
          />
        </div>
      </div>
    </PartField>
  );
}

type Patterns = Record<string, Pattern | null>;

interface Line extends Typed {
  name: string;
  /** As it was read, until the line is edited. */
  saved?: Pattern | null;
}

const BLANK: Line = { name: '', kind: 'text', text: '' };
const isBlank = ({ name, text }: Line): boolean => name === '' && text === '';

const spellAll = (patterns: Patterns = {}): Line[] =>
  Object.entries(patterns).map(([name, saved]) => ({ name, saved, ...spell(saved) }));

function readAll(lines: Line[]): Patterns | undefined {
  const entries = lines
    .filter((line) => !isBlank(line))
    .map((line) => [line.name, line.kind === 'absent' ? null : (line.saved ?? read(line))] as const);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Conditions on headers or on query parameters. Typing in the last line adds one. */
export function PatternsField({ noun, ...props }: FieldProps<Patterns> & { noun: string }): ReactNode {
  const { part } = props;
  const problemAt = useProblemAt();
  const [lines, setLines] = useSpelling(part, spellAll, readAll);
  return (
    <Group {...props}>
      {[...lines, BLANK].map((line, at) => {
        const { name, kind, text } = line;
        const edit = (fields: Partial<Line>): void =>
          setLines(lines.toSpliced(at, 1, { name, kind, text, ...fields }));
        const repeated = lines.slice(at + 1).some((later) => later.name === name);
        const refusal = repeated
          ? `“${name}” is named again below, and only that line is saved`
          : problemAt({ path: `${part.path}.${name}`, value: name });
        const problem = isBlank(line) ? undefined : refusal;
        const input = { mono: true, size: 'sm', 'aria-invalid': problem !== undefined } as const;
        const called = `${noun} ${at + 1}`;
        return (
          <div key={at} className="grid grid-cols-[2fr_8.5rem_3fr_1.5rem] items-center gap-1.5">
            <Input
              {...input}
              aria-label={`${called} name`}
              placeholder="Name"
              value={name}
              onValueChange={(typed) => edit({ name: typed })}
            />
            <Select
              size="sm"
              aria-label={`${called} test`}
              options={KINDS}
              value={kind}
              onValueChange={(picked) => edit({ kind: picked })}
            />
            <Input
              {...input}
              aria-label={`${called} value`}
              disabled={kind === 'absent'}
              placeholder={kind === 'text' ? 'Value; * is any text' : undefined}
              value={kind === 'absent' ? '' : text}
              onValueChange={(typed) => edit({ text: typed })}
            />
            {at < lines.length && (
              <IconButton
                icon={X}
                size="xs"
                label={`Remove ${called}`}
                onClick={() => setLines(lines.toSpliced(at, 1))}
              />
            )}
            {problem !== undefined && (
              <p role="alert" className="col-span-full text-sm text-red">
                {problem}
              </p>
            )}
          </div>
        );
      })}
    </Group>
  );
}
