import type { ReactNode } from 'react';
import { Form } from '@/ui/form';

interface Props {
  title: string;
  description?: ReactNode;
  onSubmit?: () => void;
  /** Below the card: the way to another screen. */
  footer?: ReactNode;
  children?: ReactNode;
}

export function AuthCard({ title, description, onSubmit, footer, children }: Props): ReactNode {
  return (
    <>
      <Form onSubmit={onSubmit} className="flex flex-col gap-4 rounded-xl border bg-surface p-7 shadow-xs">
        <div className="mb-1 wrap-anywhere">
          <h1 className="text-lg font-semibold">{title}</h1>
          {description && <p className="mt-1 text-muted">{description}</p>}
        </div>
        {children}
      </Form>
      {footer && <p className="mt-5 text-center text-muted">{footer}</p>}
    </>
  );
}
