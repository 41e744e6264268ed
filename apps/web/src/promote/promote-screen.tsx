'use client';

import { ArrowRight, GitPullRequestArrow } from 'lucide-react';
import { parseAsString, useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useCollection, useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { EnvironmentBadge } from '@/shell/environment';
import { Button } from '@/ui/button';
import { confirm } from '@/ui/confirm';
import { LinkButton } from '@/ui/link';
import { Page } from '@/ui/page';
import { Select } from '@/ui/select';
import { EmptyState } from '@/ui/states';
import { toast } from '@/ui/toast';
import { PastPromotions } from './past-promotions';
import { Review } from './review';
import { type Target, useTargets } from './targets';

function Named({ name, kind }: Target): ReactNode {
  return (
    <span className="flex min-w-0 items-center gap-2">
      <span className="truncate">{name}</span>
      <EnvironmentBadge kind={kind} />
    </span>
  );
}

export function PromoteScreen(): ReactNode {
  const { own, others, usual } = useTargets();
  const [chosen, choose] = useQueryState('target', parseAsString);
  const target = others.find(({ subdomain }) => subdomain === chosen) ?? usual;
  const toolbar = others.length > 0 && (
    <div className="flex min-w-0 items-center gap-3 text-sm">
      <Named {...own} />
      <ArrowRight className="text-faint" />
      <Select
        size="sm"
        aria-label="Target collection"
        placeholder="Choose a target"
        className="w-64"
        options={others.map((each) => ({
          value: each.subdomain,
          label: <Named {...each} />,
          description: each.subdomain,
        }))}
        value={target?.subdomain}
        onValueChange={(subdomain) => void choose(subdomain)}
      />
    </div>
  );
  const actions = target && (
    <LinkButton size="sm" href={target.href('rules')}>
      Open the target
    </LinkButton>
  );
  return (
    <Page title="Promote" width="wide" toolbar={toolbar} actions={actions}>
      {target ? (
        <div key={target.id} className="contents">
          <div className="flex flex-col gap-6">
            <Review target={target} />
          </div>
          <PastPromotions into={target} />
        </div>
      ) : (
        <NoTarget hasOthers={others.length > 0} />
      )}
      <PastPromotions into={own} hideIfNone />
    </Page>
  );
}

function NoTarget({ hasOthers }: { hasOthers: boolean }): ReactNode {
  const { environments } = useOrg();
  const { at, environment } = useCollection();
  const next = environments[environments.findIndex(({ id }) => id === environment.id) - 1];
  const copy = useChange((environmentId: string) => api.promotions.copy({ ...at, body: { environmentId } }), {
    refreshes: [api.collections.list],
    onDone: ({ name }) => toast.done(`Copied ${name}`),
  });
  const ask = async ({ id, kind }: typeof environment): Promise<void> => {
    const description =
      'The copy has its own URL, and these rules, files and settings. Variables stay behind.';
    if (await confirm({ title: `Copy this collection to ${kind}?`, description, action: 'Make the copy' }))
      copy.run(id);
  };
  return (
    <EmptyState
      icon={GitPullRequestArrow}
      title={hasOthers ? 'Choose where these rules should go' : 'There is no other collection yet'}
      className="card"
      action={
        next && (
          <Button busy={copy.busy} onClick={() => void ask(next)}>
            Copy to {next.kind}
          </Button>
        )
      }
    >
      A promotion carries the rules that you tick onto another collection in one step. You see the differences
      first, and its callers keep their URL.
    </EmptyState>
  );
}
