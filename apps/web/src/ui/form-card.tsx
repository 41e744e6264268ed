import type { ReactNode } from 'react';
import { Button } from './button';
import { Form } from './form';
import { Notice } from './states';
import { useUnsavedGuard } from './unsaved';

interface Props {
  action: string;
  change: { run: () => void; busy: boolean; formError: string | undefined };
  unsaved: boolean;
  children: ReactNode;
}

/** A few fields with a button of their own. */
export function FormCard({ action, change, unsaved, children }: Props): ReactNode {
  useUnsavedGuard(unsaved);
  return (
    <Form onSubmit={change.run} className="card">
      <div className="flex flex-col gap-4 p-4">
        {children}
        <Notice>{change.formError}</Notice>
      </div>
      <div className="flex justify-end border-t bg-canvas px-4 py-2.5">
        <Button
          type="submit"
          variant={unsaved ? 'primary' : 'secondary'}
          disabled={!unsaved}
          busy={change.busy}
        >
          {action}
        </Button>
      </div>
    </Form>
  );
}

/** A row of a card: what a button does, and the button. */
export function ActionRow({
  title,
  description,
  children,
}: {
  title: string;
  description: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="flex items-center justify-between gap-8 px-4 py-3">
      <div className="min-w-0">
        <p className="font-medium">{title}</p>
        <p className="text-sm text-faint">{description}</p>
      </div>
      {children}
    </div>
  );
}
