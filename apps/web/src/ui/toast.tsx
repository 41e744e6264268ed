import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Toaster, toast as sonner } from 'sonner';
import { buttonClass } from './button';

const TIME_TO_ACT_MS = 10_000;

export const toast = {
  done: (message: string): void => void sonner.success(message),
  failed: (error: unknown): void => {
    const message = error instanceof Error ? error.message : String(error);
    sonner.error(message, { id: message, duration: TIME_TO_ACT_MS });
  },
  /** If `undo` rejects, its error is shown. */
  undoable: (message: string, undo: () => Promise<unknown>): void => {
    const onClick = (): void => void undo().catch(toast.failed);
    sonner.success(message, { duration: TIME_TO_ACT_MS, action: { label: 'Undo', onClick } });
  },
};

export function Toasts(): ReactNode {
  return (
    <Toaster
      position="bottom-center"
      icons={{
        success: <CircleCheck className="size-4 text-green" />,
        error: <CircleAlert className="size-4 text-red" />,
      }}
      toastOptions={{
        unstyled: true,
        classNames: {
          // Of those that are stacked behind the newest, only the edge shows.
          toast:
            'floating pointer-events-auto flex min-h-11 w-full items-center gap-2.5 px-3 py-2 font-sans data-[expanded=false]:data-[front=false]:*:opacity-0',
          content: 'min-w-0 flex-1 wrap-anywhere',
          actionButton: buttonClass({ size: 'sm' }),
        },
      }}
    />
  );
}
