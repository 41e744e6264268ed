import { type ReactNode, useId } from 'react';
import type { FieldProps } from './plain';

/** Several controls under one name, each with a label and a problem of its own. */
export function Group({
  label,
  hint,
  children,
}: Pick<FieldProps<unknown>, 'label' | 'hint'> & { children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className="flex min-w-0 flex-col gap-1.5">
      <span id={id} className="text-sm font-medium">
        {label}
      </span>
      {children}
      {hint && <p className="text-sm text-faint">{hint}</p>}
    </div>
  );
}

/** Sets the fields of one thing apart from those around it. */
export function Inset({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-col gap-4 rounded-lg border bg-canvas/60 p-3">{children}</div>;
}
