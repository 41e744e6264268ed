import { clsx } from 'clsx';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button';

const EDGES = { right: 'border-l', left: 'border-r', bottom: 'border-t' };

interface Props {
  label: string;
  /** The header's content; the label if omitted. */
  title?: ReactNode;
  side?: keyof typeof EDGES;
  /** Its width, or its height at the bottom: `40%`, `20rem`. */
  size?: string;
  actions?: ReactNode;
  footer?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** A panel docked beside its siblings in a flex container, which stay usable. Escape within it closes it. */
export function Drawer({
  label,
  title = label,
  side = 'right',
  size = '40%',
  actions,
  footer,
  onClose,
  children,
}: Props): ReactNode {
  return (
    <aside
      aria-label={label}
      tabIndex={-1}
      style={side === 'bottom' ? { height: size } : { width: size }}
      className={clsx('flex min-h-0 min-w-0 shrink-0 flex-col bg-surface outline-none', EDGES[side])}
      onKeyDown={(event) => {
        // A menu or the editor's completion has taken the key if its default is prevented.
        if (event.key === 'Escape' && !event.defaultPrevented) onClose();
      }}
    >
      <div className="flex h-10 shrink-0 items-center gap-1 border-b pr-2 pl-4">
        <h2 className="flex min-w-0 flex-1 items-center gap-2 font-medium">{title}</h2>
        {actions}
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      <div className="relative flex min-h-0 flex-1 flex-col overflow-auto">{children}</div>
      {footer && (
        <div className="flex shrink-0 items-center justify-end gap-2 border-t px-4 py-2.5">{footer}</div>
      )}
    </aside>
  );
}
