import { clsx } from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { lastingFocus } from './focus';
import { Form } from './form';

const WIDTHS = { sm: 'max-w-md', md: 'max-w-[35rem]', lg: 'max-w-3xl' };

interface Props {
  title: string;
  description?: ReactNode;
  onClose: () => void;
  /** Enter, and a `type="submit"` button in the footer, call it. */
  onSubmit?: () => void;
  footer?: ReactNode;
  width?: keyof typeof WIDTHS;
  role?: 'dialog' | 'alertdialog';
  children?: ReactNode;
}

/** Open for as long as it is rendered, so its form starts afresh each time. */
export function Dialog({
  title,
  description,
  onClose,
  onSubmit,
  footer,
  width = 'md',
  role = 'dialog',
  children,
}: Props): ReactNode {
  const [opener] = useState(lastingFocus);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 flex items-start justify-center bg-black/30 p-4 pt-[12dvh] dark:bg-black/60">
          <Radix.Content
            role={role}
            {...(description === undefined && { 'aria-describedby': undefined })}
            // A stray click must not lose what was typed.
            onInteractOutside={(event) => onSubmit && event.preventDefault()}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
            }}
            className={clsx('floating relative flex max-h-full w-full flex-col rounded-xl', WIDTHS[width])}
          >
            <Form onSubmit={onSubmit} className="flex min-h-0 flex-col">
              <div className="px-5 pt-4.5 pb-4 wrap-anywhere">
                <Radix.Title className="pr-7 text-lg font-semibold">{title}</Radix.Title>
                {description !== undefined && (
                  <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>
                )}
              </div>
              {children && (
                <div className="flex flex-col gap-4 overflow-y-auto px-5 pt-0.5 pb-5 *:shrink-0">
                  {children}
                </div>
              )}
              {footer && (
                <div className="flex items-center justify-end gap-2 border-t px-5 py-3">{footer}</div>
              )}
            </Form>
            <Radix.Close
              aria-label="Close"
              className="absolute top-4 right-4 rounded-md p-1.5 text-muted hover:bg-hover"
            >
              <X />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
