import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, GrpcStatusChip, StatusChip } from '@/ui/badge';
import { type TrafficRow, grpcFailureOf } from './feed/row';

type Applied = Pick<TrafficRow, 'isMocked' | 'isBreakpointed' | 'action' | 'modifiers'>;

const MARKS = [
  { text: 'MOCK', tone: 'accent', title: 'Answered by a mock', isOn: (row: Applied) => row.isMocked },
  { text: 'BLK', tone: 'red', title: 'Blocked', isOn: (row: Applied) => row.action === 'block' },
  { text: 'FAULT', tone: 'red', title: 'Broken on purpose', isOn: (row: Applied) => row.action === 'fault' },
  {
    text: 'MOD',
    tone: 'blue',
    title: 'Modified',
    isOn: (row: Applied) => row.modifiers.length > 0 || row.action === 'map-remote',
  },
  { text: 'BP', tone: 'amber', title: 'Paused at a breakpoint', isOn: (row: Applied) => row.isBreakpointed },
] as const;

/** What Understudy did to an exchange. */
export function Marks({ of }: { of: Applied }): ReactNode {
  return MARKS.filter(({ isOn }) => isOn(of)).map(({ text, tone, title }) => (
    <Badge
      key={text}
      tone={tone}
      title={title}
      className="px-1! font-semibold ring-current/25 ring-inset group-aria-selected/row:ring-1"
    >
      {text}
    </Badge>
  ));
}

export function Outcome({
  of,
}: {
  of: Pick<TrafficRow, 'status' | 'grpcStatus' | 'isComplete' | 'error'>;
}): ReactNode {
  const failure = grpcFailureOf(of);
  if (failure !== null) return <GrpcStatusChip short code={failure} />;
  if (of.status !== null) return <StatusChip status={of.status} />;
  return of.isComplete ? (
    <Badge tone="red" title={of.error ?? 'No answer'} className="font-mono">
      ERR
    </Badge>
  ) : (
    <LoaderCircle role="img" aria-label="Pending" className="mx-2 text-faint motion-safe:animate-spin" />
  );
}
