import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from '@/ui/link';
import { Tooltip } from '@/ui/tooltip';

export interface NavItem {
  label: string;
  icon: LucideIcon;
  href: string;
  /** Not current on the pages below it. */
  exact?: boolean;
}

interface Props {
  label: string;
  items: NavItem[];
  foot?: NavItem[];
  /** Icons alone in a narrow window, for screens that need the room. */
  compact?: boolean;
}

export function SideNav({ label, items, foot = [], compact }: Props): ReactNode {
  return (
    <nav
      aria-label={label}
      className={clsx('flex w-44 shrink-0 flex-col gap-0.5 p-2', compact && 'max-xl:w-12')}
    >
      {items.map((item) => (
        <NavLink key={item.label} {...item} compact={compact} />
      ))}
      <div className="flex-1" />
      {foot.map((item) => (
        <NavLink key={item.label} {...item} compact={compact} />
      ))}
    </nav>
  );
}

function NavLink({ label, icon: Icon, href, exact, compact }: NavItem & Pick<Props, 'compact'>): ReactNode {
  const pathname = usePathname();
  const path = href.replace(/\?.*/, '');
  const current = pathname === path || (!exact && pathname.startsWith(`${path}/`));
  return (
    <Tooltip content={label} side="right" className={compact ? 'xl:hidden' : 'hidden'}>
      <Link
        href={href}
        aria-current={current ? 'page' : undefined}
        className={clsx(
          'flex h-8 items-center gap-2.5 rounded-md px-2 font-medium',
          current ? 'bg-ink/7 text-ink' : 'text-muted hover:bg-ink/4 hover:text-ink',
        )}
      >
        <Icon className={clsx('size-4 stroke-[1.75]', current && 'text-accent')} />
        <span className={clsx('truncate', compact && 'max-xl:sr-only')}>{label}</span>
      </Link>
    </Tooltip>
  );
}
