import { STATUS_NAMES } from '@understudy/core';
import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

export const TONES = {
  neutral: 'bg-hover text-muted',
  accent: 'bg-accent-soft text-accent',
  red: 'bg-red-soft text-red',
  amber: 'bg-amber-soft text-amber',
  green: 'bg-green-soft text-green',
  blue: 'bg-blue-soft text-blue',
  teal: 'bg-teal-soft text-teal',
};
export type Tone = keyof typeof TONES;

export function Badge({
  tone = 'neutral',
  className,
  ...props
}: ComponentProps<'span'> & { tone?: Tone }): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex h-4.5 shrink-0 items-center gap-1 rounded px-1.5 text-xs font-medium whitespace-nowrap [&_.lucide]:size-3',
        TONES[tone],
        className,
      )}
      {...props}
    />
  );
}

const METHOD_COLOURS = new Map([
  ['GET', 'text-blue'],
  ['POST', 'text-green'],
  ['PUT', 'text-amber'],
  ['PATCH', 'text-teal'],
  ['DELETE', 'text-red'],
]);

/** Text alone, so that a column of them stays calm. `*` reads as ANY. */
export function MethodChip({ method, className }: { method: string; className?: string }): ReactNode {
  const name = method === '*' ? 'ANY' : method.toUpperCase();
  return (
    <span
      className={clsx(
        'shrink-0 font-mono text-xs font-semibold',
        METHOD_COLOURS.get(name) ?? 'text-muted',
        className,
      )}
    >
      {name}
    </span>
  );
}

export function toneOfStatus(status: number): Tone {
  if (status >= 500) return 'red';
  if (status >= 400) return 'amber';
  if (status >= 300) return 'blue';
  return status >= 200 ? 'green' : 'neutral';
}

export function StatusChip({ status, text }: { status: number; text?: string | null }): ReactNode {
  return (
    <Badge tone={toneOfStatus(status)} className="font-mono">
      {text ? `${status} ${text}` : status}
    </Badge>
  );
}

/** By name, or where there is little room by number. */
export function GrpcStatusChip({ code, short }: { code: number; short?: boolean }): ReactNode {
  const name = STATUS_NAMES[code] ?? 'UNKNOWN';
  return (
    <Badge
      tone={code === 0 ? 'green' : 'red'}
      title={`gRPC status ${code}, ${name}`}
      className={clsx('font-mono', short && 'px-1! tracking-tight')}
    >
      {short ? `gRPC ${code}` : name}
    </Badge>
  );
}
