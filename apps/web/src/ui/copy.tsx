import { clsx } from 'clsx';
import { Check, Copy } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { IconButton } from './button';
import { toast } from './toast';

export async function copyText(text: string): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text);
  // Over plain HTTP to another machine there is no clipboard API.
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill, { once: true });
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else works there.
  if (!document.execCommand('copy')) throw new Error('The browser did not allow copying.');
}

export function CopyButton({
  text,
  label = 'Copy',
  className,
}: {
  text: string;
  label?: string;
  className?: string;
}): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), 1500) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);
  return (
    <IconButton
      icon={copied ? Check : Copy}
      label={copied ? 'Copied' : label}
      size="xs"
      className={clsx(copied && '*:text-green', className)}
      onClick={() => void copyText(text).then(() => setCopied(true), toast.failed)}
    />
  );
}

/** A command or a value to copy. `shown` stands in for text that holds a secret. */
export function Snippet({
  text,
  shown = text,
  label,
}: {
  text: string;
  shown?: string;
  label: string;
}): ReactNode {
  return (
    <div className="flex items-start gap-2 rounded-md border bg-canvas py-1 pr-1 pl-3">
      <pre className="min-w-0 flex-1 py-[3px] text-sm wrap-anywhere whitespace-pre-wrap">{shown}</pre>
      <CopyButton text={text} label={`Copy ${label}`} />
    </div>
  );
}

/** One word of a POSIX shell command, whatever the text holds. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
