import { clsx } from 'clsx';
import NextLink from 'next/link';
import { useRouter } from 'next/navigation';
import { type ComponentProps, type ReactNode, useCallback } from 'react';
import { type Look, buttonClass } from './button';
import { hasUnsavedEdits, mayDiscardEdits } from './unsaved';

/** Goes to a page of the dashboard, and asks first if that would lose edits. */
export function useNavigate(): (href: string) => void {
  const router = useRouter();
  return useCallback((href) => void mayDiscardEdits().then((may) => may && router.push(href)), [router]);
}

/** Use this in place of Next's own, which knows nothing of unsaved edits. */
export function Link({
  href,
  ...props
}: Omit<ComponentProps<typeof NextLink>, 'href'> & { href: string }): ReactNode {
  const navigate = useNavigate();
  return (
    <NextLink
      href={href}
      prefetch={false}
      onNavigate={(event) => {
        if (!hasUnsavedEdits()) return;
        event.preventDefault();
        navigate(href);
      }}
      {...props}
    />
  );
}

export function LinkButton({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...props
}: ComponentProps<typeof Link> & Look): ReactNode {
  return (
    <Link className={clsx(buttonClass({ variant, size }), className)} {...props}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}
