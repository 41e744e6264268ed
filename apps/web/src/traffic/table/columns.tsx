import type { TrafficColumn } from '@understudy/core/api';
import { clsx } from 'clsx';
import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { MethodChip } from '@/ui/badge';
import { formatClock, formatDateTime, formatDuration, formatSize } from '@/ui/format';
import { type TrafficRow, grpcFailureOf, nameOfVersion } from '../feed/row';
import { Marks, Outcome } from '../marks';
import type { RuleNames } from '../rules/known-rules';
import type { Filters } from '../view';

export interface Column {
  id: TrafficColumn;
  header: string;
  /** Its width, or its least width if it has a share of the rest. */
  px: number;
  share?: number;
  align?: 'end';
  /** Keeps its figures clear of the text in the next column. */
  inset?: boolean;
  /** Before the value. */
  lead?: (row: TrafficRow) => ReactNode;
  value: (row: TrafficRow, ruleNames: RuleNames) => ReactNode;
  title?: (row: TrafficRow) => string | undefined;
  /** What a click on the value filters by. */
  filter?: (row: TrafficRow) => Filters | false;
  className?: string;
}

/** `json` from `application/problem+json`. */
const shortType = (type: string): string => type.replace(/^.*[/+](x-)?/, '').replace(/^www-form-.*/, 'form');

const isSecure = ({ protocol }: TrafficRow): boolean => protocol === 'https' || protocol === 'wss';

const COLUMNS: Column[] = [
  { id: 'seq', header: '#', px: 50, className: 'text-faint tabular-nums', value: ({ seq }) => seq },
  {
    id: 'direction',
    header: 'Dir',
    px: 38,
    value: ({ direction }) => (
      <span
        className={clsx('font-mono text-xs font-medium', direction === 'in' ? 'text-faint' : 'text-teal')}
      >
        {direction.toUpperCase()}
      </span>
    ),
    filter: ({ direction }) => ({ direction }),
  },
  {
    id: 'method',
    header: 'Method',
    px: 64,
    value: ({ method }) => <MethodChip method={method} />,
    filter: ({ method }) => ({ method }),
  },
  {
    id: 'status',
    header: 'Status',
    px: 68,
    value: (row) => <Outcome of={row} />,
    // The API filters by HTTP's status, which a failed gRPC call shares with every success.
    filter: (row) => row.status !== null && grpcFailureOf(row) === null && { status: String(row.status) },
  },
  {
    id: 'host',
    header: 'Host',
    px: 100,
    share: 1.1,
    className: 'text-muted',
    value: ({ host }) => host || '–',
    filter: ({ host }) => host !== '' && { host },
  },
  {
    id: 'path',
    header: 'Path',
    px: 150,
    share: 2.4,
    className: 'font-mono',
    value: ({ path, search, error, errorCode }) => (
      <span className={clsx(error !== null && errorCode !== 'BLOCKED' && 'text-red')}>
        {path}
        <span className="text-faint">{search}</span>
      </span>
    ),
    title: ({ path, search, error }) => [path + search, error].filter(Boolean).join('\n'),
  },
  {
    id: 'contentType',
    header: 'Type',
    px: 48,
    share: 0.45,
    className: 'text-muted',
    value: ({ contentType }) => contentType && shortType(contentType),
    filter: ({ contentType }) => contentType !== null && { contentType },
  },
  {
    id: 'size',
    header: 'Size',
    px: 64,
    align: 'end',
    className: 'text-muted',
    value: ({ status, responseBodySize }) => status !== null && formatSize(responseBodySize),
  },
  {
    id: 'duration',
    header: 'Duration',
    px: 82,
    inset: true,
    align: 'end',
    value: ({ duration }) =>
      duration === null ? (
        <span className="text-faint">pending</span>
      ) : (
        <span className={duration < 1000 ? 'text-muted' : 'text-amber'}>{formatDuration(duration)}</span>
      ),
  },
  {
    id: 'protocol',
    header: 'Protocol',
    px: 72,
    className: 'text-muted',
    value: (row) => (
      <span className="flex items-center gap-1">
        {row.protocol.toUpperCase()}
        {isSecure(row) && <Lock role="img" aria-label="TLS" className="size-3 text-green" />}
      </span>
    ),
    title: ({ httpVersion, tlsVersion }) =>
      [nameOfVersion(httpVersion), tlsVersion].filter(Boolean).join(' over '),
  },
  {
    id: 'timestamp',
    header: 'Time',
    px: 94,
    className: 'text-faint tabular-nums',
    value: ({ timestamp }) => formatClock(timestamp),
    title: ({ timestamp, sessionName }) => `${formatDateTime(timestamp)}, in the session ${sessionName}`,
  },
  {
    id: 'ruleId',
    header: 'Rule',
    px: 122,
    share: 1.7,
    className: 'text-muted',
    lead: (row) => <Marks of={row} />,
    value: ({ ruleId }, ruleNames) => ruleId && ruleNames(ruleId),
    filter: ({ ruleId }) => ruleId !== null && { ruleId },
  },
];

/** The first to go when the table is narrow comes first. */
const EXPENDABLE: TrafficColumn[] = [
  'protocol',
  'contentType',
  'timestamp',
  'size',
  'direction',
  'host',
  'duration',
  'ruleId',
  'seq',
];
const ROW_PADDING_PX = 16;
/** Once columns have to go, enough of them go for a path to be read. */
const ROOM_FOR_PATH_PX = 50;

/** Those that fit. The one that is sorted by always stays. */
export function columnsWithin(widthPx: number, sortedBy: TrafficColumn): Column[] {
  let columns = COLUMNS;
  for (const id of EXPENDABLE) {
    const sparePx = widthPx - columns.reduce((sum, { px }) => sum + px, ROW_PADDING_PX);
    if (sparePx >= (columns === COLUMNS ? 0 : ROOM_FOR_PATH_PX)) break;
    if (id !== sortedBy || id === 'seq') columns = columns.filter((column) => column.id !== id);
  }
  return columns;
}

export const trackOf = ({ px, share }: Column): string => (share ? `minmax(${px}px,${share}fr)` : `${px}px`);
