import type { Promotion } from '@understudy/core/api';
import { Undo2 } from 'lucide-react';
import { parseAsString, useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useApi, usePages } from '@/data/queries';
import { useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { EnvironmentBadge } from '@/shell/environment';
import { Avatar } from '@/ui/avatar';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { confirm } from '@/ui/confirm';
import { type Column, DataTable } from '@/ui/data-table';
import { Dialog } from '@/ui/dialog';
import { formatCount, formatDateTime } from '@/ui/format';
import { Section } from '@/ui/page';
import { ShowMore } from '@/ui/show-more';
import { Loaded, Notice } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { toast } from '@/ui/toast';
import { DifferenceList } from './difference-card';
import { Refusal } from './refusal';
import { type Target, useTargets } from './targets';

const PAGE = 10;
const COUNTS = [
  { kind: 'changed', word: 'changed', tone: 'blue' },
  { kind: 'added', word: 'new', tone: 'green' },
  { kind: 'removed', word: 'removed', tone: 'red' },
] as const;

const nameOf = ({ name, email }: Promotion['author']): string => name ?? email;

/** Those that a collection received. */
export function PastPromotions({ into, hideIfNone }: { into: Target; hideIfNone?: boolean }): ReactNode {
  const at = { ...useOrg().at, collection: into.id };
  const { own, others } = useTargets();
  const promotions = usePages(api.promotions.list, { ...at, query: { limit: PAGE } });
  const [openId, setOpenId] = useQueryState('promotion', parseAsString);
  const opened = promotions.data?.find(({ id }) => id === openId);
  const revert = useChange((id: string) => api.promotions.revert({ ...at, id }), {
    fields: [],
    refreshes: [api.promotions],
    onDone: () => toast.done(`Reverted in ${into.title}, and live`),
  });
  const ask = async ({ id }: Promotion): Promise<void> => {
    const yes = await confirm({
      title: 'Revert this promotion?',
      description: `The rules and files that it changed in ${into.title} go back to what they were, at once.`,
      action: 'Revert the promotion',
      danger: true,
    });
    if (yes) revert.run(id);
  };
  const columns: Column<Promotion>[] = [
    {
      header: 'Rules',
      width: 'minmax(0,3fr)',
      cell: ({ counts, labels }) => (
        <>
          {COUNTS.filter(({ kind }) => counts[kind] > 0).map(({ kind, word, tone }) => (
            <Badge key={kind} tone={tone}>
              {formatCount(counts[kind])} {word}
            </Badge>
          ))}
          <span className="truncate">{labels.join(', ')}</span>
        </>
      ),
    },
    {
      header: 'From',
      width: 'minmax(0,1.4fr)',
      className: 'text-muted',
      cell: ({ source }) => {
        const known = [own, ...others].find(({ id }) => id === source?.id);
        if (!known) return source?.name ?? 'A private collection';
        return known.name === into.name ? <EnvironmentBadge kind={known.kind} /> : known.title;
      },
    },
    {
      header: 'By',
      width: '10rem',
      cell: ({ author }) => (
        <>
          <Avatar name={nameOf(author)} />
          <span className="truncate">{nameOf(author)}</span>
        </>
      ),
    },
    { header: 'When', width: '7.5rem', cell: ({ createdAt }) => <TimeAgo at={createdAt} /> },
    {
      header: 'Revert',
      hideHeader: true,
      width: '6rem',
      align: 'end',
      cell: (promotion) =>
        promotion.revertedBy ? (
          <Badge title={`By ${nameOf(promotion.revertedBy)}`}>Reverted</Badge>
        ) : (
          promotion.revertible && (
            <Button size="sm" icon={Undo2} onClick={() => void ask(promotion)}>
              Revert
            </Button>
          )
        ),
    },
  ];
  if (hideIfNone && !promotions.error && !promotions.data?.length) return null;
  return (
    <Section title={`Past promotions to ${into.title}`}>
      <Notice>{revert.error && <Refusal error={revert.error} />}</Notice>
      <Loaded query={promotions}>
        {(items) =>
          items.length === 0 ? (
            <p className="text-muted">There has been none. Each one is listed here, and can be reverted.</p>
          ) : (
            <DataTable
              label="Promotions"
              items={items}
              columns={columns}
              keyOf={({ id }) => id}
              onOpen={({ id }) => void setOpenId(id)}
            />
          )
        }
      </Loaded>
      <ShowMore query={promotions} />
      {opened && <PromotionDialog at={at} promotion={opened} onClose={() => void setOpenId(null)} />}
    </Section>
  );
}

function PromotionDialog(props: {
  at: { org: string; collection: string };
  promotion: Promotion;
  onClose: () => void;
}): ReactNode {
  const { id, author, createdAt } = props.promotion;
  const detail = useApi(api.promotions.get, { ...props.at, id });
  return (
    <Dialog
      width="lg"
      title="What was promoted"
      description={`By ${nameOf(author)}, on ${formatDateTime(createdAt)}`}
      onClose={props.onClose}
    >
      <Loaded query={detail}>
        {(report) => (
          <DifferenceList
            entries={COUNTS.flatMap(({ kind }) => report[kind].map((rule) => ({ kind, rule })))}
            files={report.files}
            sides={['Before', 'After']}
          />
        )}
      </Loaded>
    </Dialog>
  );
}
