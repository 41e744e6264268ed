import { clsx } from 'clsx';
import { Check, Ellipsis, type LucideIcon } from 'lucide-react';
import { ContextMenu as Context, DropdownMenu as Dropdown } from 'radix-ui';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { IconButton } from './button';
import { keepMovedFocus } from './focus';

export interface MenuItem {
  label: ReactNode;
  onSelect: () => void;
  icon?: LucideIcon;
  /** At the right: a shortcut, a count. */
  hint?: ReactNode;
  /** Set, either way, on each of a set of choices. */
  checked?: boolean;
  danger?: boolean;
  disabled?: boolean;
}

/** `false` is left out, so an entry can be written `condition && {…}`. */
export type MenuEntry = MenuItem | { heading: string } | 'separator' | false;

const PANEL =
  'floating max-h-[min(28rem,var(--radix-popper-available-height))] max-w-sm min-w-48 overflow-y-auto p-1';

function Entries({ items, kit }: { items: MenuEntry[]; kit: typeof Dropdown | typeof Context }): ReactNode {
  return items.map((item, at) => {
    if (item === false) return null;
    if (item === 'separator') return <kit.Separator key={at} className="-mx-1 my-1 h-px bg-line" />;
    if ('heading' in item) {
      return (
        <kit.Label key={at} className="truncate px-2 py-1 text-sm text-faint">
          {item.heading}
        </kit.Label>
      );
    }
    const { label, onSelect, icon: Icon, hint, checked, danger, disabled } = item;
    return (
      <kit.Item
        key={at}
        onSelect={() => onSelect()}
        disabled={disabled}
        {...(checked !== undefined && { role: 'menuitemradio', 'aria-checked': checked })}
        className={clsx('option', danger && 'text-red')}
      >
        {Icon && <Icon className={clsx(!danger && 'text-muted')} />}
        <span className="flex-1 truncate">{label}</span>
        {hint !== undefined && <span className="pl-4 text-sm text-faint">{hint}</span>}
        {checked !== undefined && <Check className={clsx(!checked && 'invisible')} />}
      </kit.Item>
    );
  });
}

interface MenuProps {
  items: MenuEntry[];
  /** The button that opens it, or the area to right-click. */
  children: ReactElement;
}

export function Menu({
  items,
  align = 'start',
  children,
}: MenuProps & { align?: 'start' | 'end' }): ReactNode {
  const wasLeft = useRef(false);
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className={PANEL}
          onInteractOutside={() => (wasLeft.current = true)}
          onCloseAutoFocus={(event) => {
            // After a click outside Radix leaves the focus alone, and must run to forget that click.
            if (!wasLeft.current) keepMovedFocus(event);
            wasLeft.current = false;
          }}
        >
          <Entries items={items} kit={Dropdown} />
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

/** The three dots at the end of a row. */
export function MoreMenu({ label, items }: { label: string; items: MenuEntry[] }): ReactNode {
  return (
    <Menu items={items} align="end">
      <IconButton icon={Ellipsis} label={label} />
    </Menu>
  );
}

export function ContextMenu({ items, children }: MenuProps): ReactNode {
  return (
    <Context.Root modal={false}>
      <Context.Trigger asChild>{children}</Context.Trigger>
      <Context.Portal>
        <Context.Content onCloseAutoFocus={keepMovedFocus} collisionPadding={8} className={PANEL}>
          <Entries items={items} kit={Context} />
        </Context.Content>
      </Context.Portal>
    </Context.Root>
  );
}
