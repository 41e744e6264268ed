import { useQuery } from '@tanstack/react-query';
import type { PromotionResult, RuleDifference } from '@understudy/core/api';
import { ArrowRight, CircleCheck, RotateCw } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { api } from '@/data/api';
import { keyOf } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { Checkbox } from '@/ui/checkbox';
import { confirm } from '@/ui/confirm';
import { plural } from '@/ui/format';
import { Link } from '@/ui/link';
import { Section } from '@/ui/page';
import { EmptyState, LoadingState, Notice } from '@/ui/states';
import { toast } from '@/ui/toast';
import { DifferenceList, type Entry } from './difference-card';
import { Refusal } from './refusal';
import type { Target } from './targets';

export function Review({ target }: { target: Target }): ReactNode {
  const { at } = useCollection();
  const input = { ...at, body: { targetCollectionId: target.id, dryRun: true } };
  // What is under review holds still: it is compared again only when asked, and on each visit.
  const dryRun = useQuery({
    queryKey: keyOf(api.promotions.create, input),
    queryFn: () => api.promotions.create(input),
    staleTime: Infinity,
    gcTime: 0,
  });
  const again = (
    <Button size="sm" icon={RotateCw} busy={dryRun.isFetching} onClick={() => void dryRun.refetch()}>
      Compare again
    </Button>
  );
  if (dryRun.error) {
    return (
      <Notice action={again}>
        <Refusal error={dryRun.error} />
        <p className="mt-1">
          Variables are set in{' '}
          <Link href={target.href('settings')} className="underline">
            the target’s settings
          </Link>
          .
        </p>
      </Notice>
    );
  }
  if (!dryRun.data) return <LoadingState />;
  return <Choosing report={dryRun.data} target={target} again={again} />;
}

function Choosing({
  report,
  target,
  again,
}: {
  report: PromotionResult;
  target: Target;
  again: ReactNode;
}): ReactNode {
  const { at } = useCollection();
  const { changed, added, onlyInTarget, files, sourceRevision, targetRevision } = report;
  const offered = [...changed, ...added];
  // By the id on either side, so that a choice outlasts another comparison, and never turns into its opposite.
  const [choices, setChoices] = useState(new Map<string | null, boolean>());
  const isTicked = ({ sourceRuleId, targetRuleId }: RuleDifference): boolean =>
    choices.get(sourceRuleId ?? targetRuleId) ?? sourceRuleId !== null;
  const tick = (rules: RuleDifference[], on: boolean): void =>
    setChoices(
      new Map([...choices, ...rules.map((rule) => [rule.sourceRuleId ?? rule.targetRuleId, on] as const)]),
    );
  const carried = offered.filter(isTicked);
  const pruned = onlyInTarget.filter(isTicked);

  const promote = useChange(
    () =>
      api.promotions.create({
        ...at,
        body: {
          targetCollectionId: target.id,
          ruleIds: carried.flatMap(({ sourceRuleId }) => sourceRuleId ?? []),
          prune: pruned.flatMap(({ targetRuleId }) => targetRuleId ?? []),
          sourceRevision,
          targetRevision,
        },
      }),
    {
      fields: [],
      refreshes: [api.promotions],
      onDone: () => toast.done(`Promoted to ${target.title}, and live`),
    },
  );
  // A refusal is about the comparison that it was sent with.
  const { reset } = promote;
  useEffect(() => reset, [reset, sourceRevision, targetRevision]);
  const summary = [
    carried.length > 0 && `carry ${plural(carried.length, 'rule')}`,
    pruned.length > 0 && `remove ${plural(pruned.length, 'rule')}`,
  ]
    .filter(Boolean)
    .join(' and ');
  const ask = async (): Promise<void> => {
    const yes = await confirm({
      title: `Promote to ${target.title}?`,
      description: `This will ${summary}. Its callers get the new rules at once. The promotion can be reverted.`,
      action: `Promote to ${target.kind}`,
      danger: target.kind === 'production',
    });
    if (yes) promote.run();
  };

  const list = (entries: Entry[], verb: string): ReactNode => (
    <DifferenceList
      entries={entries}
      files={files}
      sides={[`Now in ${target.kind}`, verb === 'Remove' ? 'If removed' : 'After the promotion']}
      control={({ rule }) => (
        <Checkbox
          aria-label={`${verb} ${rule.label}`}
          checked={isTicked(rule)}
          onCheckedChange={(on) => tick([rule], on)}
        />
      )}
    />
  );
  const tickAll = (rules: RuleDifference[], count: number, label: string): ReactNode => (
    <Checkbox
      checked={count === rules.length || (count > 0 && 'indeterminate')}
      onCheckedChange={(on) => tick(rules, on)}
    >
      <span className="text-sm">{label}</span>
    </Checkbox>
  );
  return (
    <>
      {offered.length === 0 ? (
        <EmptyState icon={CircleCheck} title="There is nothing to carry" className="card" action={again}>
          {target.title} has every rule of this collection, as it is here.
        </EmptyState>
      ) : (
        <Section
          title="Differences"
          description={`Tick what goes, of ${plural(offered.length, 'rule')}. The target keeps its URL, settings and variables.`}
          actions={tickAll(offered, carried.length, 'Carry all')}
        >
          {list(
            [
              ...changed.map((rule): Entry => ({ kind: 'changed', rule })),
              ...added.map((rule): Entry => ({ kind: 'added', rule })),
            ],
            'Carry',
          )}
        </Section>
      )}
      {onlyInTarget.length > 0 && (
        <Section
          title="Only in the target"
          description="These stay, unless you tick them to be removed."
          actions={tickAll(onlyInTarget, pruned.length, 'Remove all')}
        >
          {list(
            onlyInTarget.map((rule) => ({ kind: isTicked(rule) ? 'removed' : 'onlyInTarget', rule })),
            'Remove',
          )}
        </Section>
      )}
      {offered.length + onlyInTarget.length > 0 && (
        <div className="floating sticky bottom-4 z-10! flex flex-col gap-2 p-2">
          <Notice action={again}>{promote.error && <Refusal error={promote.error} />}</Notice>
          <div className="flex items-center justify-between gap-4 pl-2">
            <p role="status" className="text-muted">
              {summary ? `This will ${summary}.` : 'Tick what should go.'}
            </p>
            <Button
              variant="primary"
              icon={ArrowRight}
              disabled={!summary}
              busy={promote.busy}
              onClick={() => void ask()}
            >
              Promote…
            </Button>
          </div>
        </div>
      )}
    </>
  );
}
