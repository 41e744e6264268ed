import type { ComponentProps, ReactNode } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';
import { Notice } from './states';

interface Props extends Omit<ComponentProps<typeof Dialog>, 'footer' | 'onSubmit'> {
  /** The words on the button that submits. */
  action: string;
  change: { run: () => void; busy: boolean; formError: string | undefined };
}

/** A dialog that makes one change. */
export function FormDialog({ action, change, children, ...props }: Props): ReactNode {
  const footer = (
    <>
      <Button onClick={props.onClose}>Cancel</Button>
      <Button type="submit" variant="primary" busy={change.busy}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog {...props} footer={footer} onSubmit={change.run}>
      {children}
      <Notice>{change.formError}</Notice>
    </Dialog>
  );
}
