import { type ReactNode, use } from 'react';
import { Checkbox } from '@/ui/checkbox';
import { Field } from '@/ui/field';
import { Input, NumberInput, Textarea } from '@/ui/input';
import { type Option, Select } from '@/ui/select';
import { ProblemsContext, useProblemAt } from '../judge';
import { type Part, useSpelling } from '../part';

export interface FieldProps<Value> {
  part: Part<Value>;
  label: string;
  hint?: ReactNode;
  /** What holds while it is empty, or an example. */
  placeholder?: string;
  className?: string;
}

/** The label, hint and problem of a part, around its control. */
export function PartField({
  part,
  label,
  hint,
  className,
  children,
}: FieldProps<unknown> & { children: ReactNode }): ReactNode {
  return (
    <Field label={label} hint={hint} error={useProblemAt()(part)} className={className}>
      {children}
    </Field>
  );
}

/** What is wrong with a list or an object as a whole, which none of the fields within it shows. */
export function OwnProblem({ part }: { part: Pick<Part<unknown>, 'path'> }): ReactNode {
  const problem = use(ProblemsContext).problems.find(({ path }) => path === part.path);
  return (
    problem && (
      <p role="alert" className="text-sm wrap-anywhere text-red">
        {problem.message}
      </p>
    )
  );
}

/** Fields side by side, in four tracks. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-4 items-start gap-3">{children}</div>;
}

export function TextField({ mono = true, ...props }: FieldProps<string> & { mono?: boolean }): ReactNode {
  const { part, placeholder } = props;
  return (
    <PartField {...props}>
      <Input
        mono={mono}
        placeholder={placeholder}
        value={part.value ?? ''}
        onValueChange={(text) => part.set(text || undefined)}
      />
    </PartField>
  );
}

export function NumberField({ unit, ...props }: FieldProps<number> & { unit?: string }): ReactNode {
  const { part, placeholder } = props;
  return (
    <PartField {...props}>
      <NumberInput
        unit={unit}
        placeholder={placeholder}
        value={part.value}
        onValueChange={(value) => part.set(value)}
      />
    </PartField>
  );
}

/** `usual` is what the API takes the field to be when it is left out. */
export function ChoiceField<Value extends string>({
  options,
  usual,
  ...props
}: FieldProps<Value> & {
  options: readonly Option<NoInfer<Value> | ''>[];
  usual?: NoInfer<Value>;
}): ReactNode {
  const { part, placeholder } = props;
  const none = options.find(({ value }) => value === '')?.value;
  return (
    <PartField {...props}>
      <Select<Value | ''>
        options={options}
        placeholder={placeholder}
        value={part.value ?? usual ?? none}
        onValueChange={(value) => part.set(value === '' ? undefined : value)}
      />
    </PartField>
  );
}

export function CheckField({ part, label, usual }: FieldProps<boolean> & { usual: boolean }): ReactNode {
  return (
    <Checkbox checked={part.value ?? usual} onCheckedChange={(checked) => part.set(checked)}>
      {label}
    </Checkbox>
  );
}

const spellLines = (names: string[] = []): string => names.join('\n');

export function NamesField(props: FieldProps<string[]>): ReactNode {
  const [text, setText] = useSpelling(props.part, spellLines, (typed) => {
    const names = typed.split('\n').filter((line) => line !== '');
    return names.length > 0 ? names : undefined;
  });
  return (
    <PartField hint="One name on each line." {...props}>
      <Textarea
        mono
        rows={2}
        className="field-sizing-content"
        placeholder={props.placeholder}
        value={text}
        onValueChange={setText}
      />
    </PartField>
  );
}

/** For a number that has a line to itself. */
export const NARROW = '[&>.relative]:w-36';
