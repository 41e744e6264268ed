import type { FieldDifference, PromotionReport, RuleDifference } from '@understudy/core/api';
import { clsx } from 'clsx';
import { ChevronRight, FileIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge, type Tone } from '@/ui/badge';
import { Button } from '@/ui/button';
import { DiffView } from '@/ui/code';
import { formatCount, formatSize } from '@/ui/format';
import { prettyJson } from '@/ui/pretty-json';

export type Kind = 'changed' | 'added' | 'removed' | 'onlyInTarget';

const KINDS: Record<Kind, { label: string; tone: Tone }> = {
  changed: { label: 'Changed', tone: 'blue' },
  added: { label: 'New', tone: 'green' },
  removed: { label: 'Removed', tone: 'red' },
  onlyInTarget: { label: 'Stays', tone: 'neutral' },
};

const PAGE = 50;
/** Past this many rules, they all start folded. */
const MAX_UNFOLDED = 10;

export interface Entry {
  kind: Kind;
  rule: RuleDifference;
}

interface ListProps {
  entries: Entry[];
  files: PromotionReport['files'];
  /** The names of the two sides. */
  sides: [before: string, after: string];
  /** Before each rule's name: its checkbox. */
  control?: (entry: Entry) => ReactNode;
}

export function DifferenceList({ entries, control, ...props }: ListProps): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  return (
    <div className="flex flex-col gap-2">
      {entries.slice(0, limit).map((entry, at) => (
        <Card
          key={entry.rule.key}
          {...props}
          {...entry}
          startsOpen={entry.kind === 'changed' && at < MAX_UNFOLDED}
        >
          {control?.(entry)}
        </Card>
      ))}
      {entries.length > limit && (
        <Button size="sm" className="self-center" onClick={() => setLimit(limit + PAGE)}>
          Show more of {formatCount(entries.length)}
        </Button>
      )}
    </div>
  );
}

type CardProps = Entry & Pick<ListProps, 'files' | 'sides'> & { startsOpen: boolean; children: ReactNode };

function Card({ kind, rule, files, sides, startsOpen, children }: CardProps): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  const { label, differences } = rule;
  const own = open
    ? files.filter(({ path }) => rule.files.some((name) => name === '' || `${path}/`.startsWith(`${name}/`)))
    : [];
  return (
    <div role="group" aria-label={label} className="card">
      <div className="flex h-10 items-center gap-3 px-3">
        {children}
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
          className="flex h-8 min-w-0 flex-1 items-center gap-2 rounded-sm"
        >
          <span className="truncate font-medium">{label}</span>
          <Badge tone={KINDS[kind].tone}>{KINDS[kind].label}</Badge>
          <span className="min-w-0 flex-1 truncate text-right font-mono text-sm text-faint">
            {kind === 'changed' &&
              !open &&
              [...differences.map(({ path }) => path), ...rule.files].join(', ')}
          </span>
          <ChevronRight className={clsx('text-faint', open && 'rotate-90')} />
        </button>
      </div>
      {open && (
        <div role="table" aria-label={`Differences in ${label}`} className="text-sm">
          <div role="row" className={clsx(ROW, 'bg-canvas font-medium text-muted')}>
            {['Field', ...sides].map((name) => (
              <span key={name} role="columnheader" className="truncate">
                {name}
              </span>
            ))}
          </div>
          {differences.map((difference) => (
            <FieldRow key={difference.path} {...difference} sides={sides} />
          ))}
          {own.map(({ path, from, to }) => (
            <div key={path} role="row" className={ROW}>
              <span role="rowheader" className="flex gap-1.5 font-mono wrap-anywhere text-muted">
                <FileIcon className="mt-0.5" /> {path}
              </span>
              <Side side="from" text={from && `${formatSize(from.size)}, ${from.sha256.slice(0, 8)}`} />
              <Side side="to" text={`${formatSize(to.size)}, ${to.sha256.slice(0, 8)}`} />
            </div>
          ))}
        </div>
      )}
    </div>
  );
}

const ROW = 'grid grid-cols-[minmax(0,2fr)_minmax(0,4fr)_minmax(0,4fr)] border-t *:px-3 *:py-1.5';

function FieldRow({ path, from, to, omitted, sides }: FieldDifference & Pick<ListProps, 'sides'>): ReactNode {
  // Text is shown as it is only beside other text, so that "1" and 1 are told apart.
  const areText = [from, to].every(
    (value) => value === undefined || (typeof value === 'string' && value !== ''),
  );
  const [before, after] = [from, to].map((value) =>
    value === undefined ? undefined : areText && typeof value === 'string' ? value : prettyJson(value),
  );
  return (
    <div role="row" className={ROW}>
      <span role="rowheader" className="font-mono wrap-anywhere text-muted">
        {path}
      </span>
      {omitted ? (
        <span role="cell" className="col-span-2 text-muted">
          It differs, and is too large to show here.
        </span>
      ) : before?.includes('\n') && after?.includes('\n') ? (
        <div role="cell" className="col-span-2 p-0!">
          <DiffView
            before={before}
            after={after}
            beforeLabel={sides[0]}
            afterLabel={sides[1]}
            className="rounded-none border-0 *:first:hidden"
          />
        </div>
      ) : (
        <>
          <Side side="from" text={before} />
          <Side side="to" text={after} />
        </>
      )}
    </div>
  );
}

function Side({ side, text }: { side: 'from' | 'to'; text: string | undefined }): ReactNode {
  const tint = side === 'from' ? 'bg-red/8' : 'bg-green/8';
  return (
    <span
      role="cell"
      className={
        text === undefined ? 'text-faint' : clsx('font-mono wrap-anywhere whitespace-pre-wrap', tint)
      }
    >
      {text ?? 'None'}
    </span>
  );
}
