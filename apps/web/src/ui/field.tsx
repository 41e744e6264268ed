import { clsx } from 'clsx';
import { type ReactNode, createContext, use, useId } from 'react';

export interface ControlProps {
  id?: string;
  'aria-labelledby'?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

const FieldContext = createContext<ControlProps>({});

/** What ties a control to the label, hint and error of the field around it. */
export const useFieldControl = (): ControlProps => use(FieldContext);

/** For a field with several controls, each of which has an `aria-label` of its own. */
export function OutsideField({ children }: { children: ReactNode }): ReactNode {
  return <FieldContext value={{}}>{children}</FieldContext>;
}

interface Props {
  label: string;
  hint?: ReactNode;
  error?: string;
  optional?: boolean;
  /** Beside the label, at the right. */
  aside?: ReactNode;
  /** `row` puts the label and hint at the left, and the control at the right. */
  layout?: 'stack' | 'row';
  hideLabel?: boolean;
  className?: string;
  children: ReactNode;
}

/** A label, one control, and a hint or an error. */
export function Field({
  label,
  hint,
  error,
  optional,
  aside,
  layout = 'stack',
  hideLabel,
  className,
  children,
}: Props): ReactNode {
  const id = useId();
  const control: ControlProps = {
    id,
    'aria-labelledby': `${id}-label`,
    ...((error !== undefined || hint !== undefined) && { 'aria-describedby': `${id}-note` }),
    ...(error !== undefined && { 'aria-invalid': true }),
  };
  const heading = (
    <div className={clsx('flex items-baseline gap-1.5', hideLabel && 'sr-only')}>
      <label id={`${id}-label`} htmlFor={id} className={clsx('font-medium', layout === 'stack' && 'text-sm')}>
        {label}
      </label>
      {optional && <span className="text-sm text-faint">optional</span>}
      {aside && <span className="ml-auto text-sm">{aside}</span>}
    </div>
  );
  const note =
    error === undefined ? (
      hint && (
        <p id={`${id}-note`} className="text-sm text-faint">
          {hint}
        </p>
      )
    ) : (
      <p key="error" id={`${id}-note`} role="alert" className="text-sm wrap-anywhere text-red">
        {error}
      </p>
    );
  return (
    <FieldContext value={control}>
      {layout === 'row' ? (
        <div className={clsx('flex items-center justify-between gap-8', className)}>
          <div className="min-w-0">
            {heading}
            {note}
          </div>
          <div className="flex shrink-0">{children}</div>
        </div>
      ) : (
        <div className={clsx('relative flex min-w-0 flex-col gap-1.5', className)}>
          {heading}
          {children}
          {note}
        </div>
      )}
    </FieldContext>
  );
}
