import { REDACTED } from '@understudy/core';
import type { TrafficEntry } from '@understudy/core/api';
import { EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCollection } from '@/data/scope';
import { Badge, GrpcStatusChip, StatusChip } from '@/ui/badge';
import { formatDateTime } from '@/ui/format';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/states';
import { nameOfVersion } from '../feed/row';
import { Marks } from '../marks';
import type { RuleNames } from '../rules/known-rules';
import { type Fact, Facts, Group } from './group';
import { grpcStatusOf } from './use-entry';

export function HeadersTab({ entry, ruleNames }: { entry: TrafficEntry; ruleNames: RuleNames }): ReactNode {
  const { href } = useCollection();
  const { status, ruleId, replayOf, httpVersion, upstreamHttpVersion, rawResponseTrailers } = entry;
  const grpcStatus = grpcStatusOf(entry);
  const linkTo = (id: string, version: number | null, action: string | null): ReactNode => (
    <>
      <Link href={href(`rules?rule=${id}`)} className="link">
        {ruleNames(id) || id}
      </Link>{' '}
      <span className="text-faint">
        · {action}, version {version}
      </span>
    </>
  );
  const general: Fact[] = [
    ['URL', <code key="url">{entry.url}</code>],
    [
      'Status',
      <span key="status" className="flex flex-wrap items-center gap-1">
        {status === null ? (
          entry.isComplete ? (
            'No answer'
          ) : (
            'Pending'
          )
        ) : grpcStatus === null ? (
          <StatusChip status={status} text={entry.statusText} />
        ) : (
          <>
            <GrpcStatusChip code={grpcStatus} />
            <Badge className="font-mono">HTTP {status}</Badge>
          </>
        )}
        <Marks of={entry} />
      </span>,
    ],
    ['Answered by', ruleId !== null && linkTo(ruleId, entry.ruleVersion, entry.action)],
    ...entry.modifiers.map((each): Fact => [
      'Modified by',
      linkTo(each.ruleId, each.ruleVersion, each.action),
    ]),
    ['Direction', entry.direction === 'in' ? 'IN, by the collection’s URL' : 'OUT, by the forward proxy'],
    [
      'HTTP version',
      upstreamHttpVersion === null
        ? nameOfVersion(httpVersion)
        : `${nameOfVersion(httpVersion)} from the caller, ${nameOfVersion(upstreamHttpVersion)} to the real API`,
    ],
    ['Time', formatDateTime(entry.timestamp)],
    ['Session', entry.sessionName],
    [
      'Replay of',
      replayOf !== null && (
        <Link href={href(`traffic?entry=${replayOf}`)} className="link">
          An earlier request
        </Link>
      ),
    ],
    ['Request id', <code key="id">{entry.id}</code>],
  ];
  return (
    <>
      {entry.error !== null && (
        <div className="px-4 pt-3 text-sm">
          <Notice tone="amber">
            <code className="font-semibold">{entry.errorCode}</code> {entry.error}
          </Notice>
        </div>
      )}
      <Group title="General">
        <Facts facts={general} />
      </Group>
      {status !== null && <Headers title="Response headers" pairs={entry.rawResponseHeaders} />}
      {rawResponseTrailers.length > 0 && <Headers title="Response trailers" pairs={rawResponseTrailers} />}
      <Headers title="Request headers" pairs={entry.rawRequestHeaders} />
    </>
  );
}

const REDACTION = (
  <Badge title="Masked before it was stored, as the collection’s settings ask" className="font-sans">
    <EyeOff />
    redacted
  </Badge>
);

function Headers({ title, pairs }: { title: string; pairs: [string, string][] }): ReactNode {
  return (
    <Group title={title} count={pairs.length}>
      {pairs.length === 0 ? (
        <p className="text-faint">None</p>
      ) : (
        <Facts mono facts={pairs.map(([name, value]) => [name, value === REDACTED ? REDACTION : value])} />
      )}
    </Group>
  );
}
