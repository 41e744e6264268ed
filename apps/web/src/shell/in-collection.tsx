'use client';

import type { Collection, Environment } from '@understudy/core/api';
import {
  Activity,
  ArrowLeft,
  ChartColumn,
  GitPullRequestArrow,
  ListOrdered,
  SearchX,
  Settings,
  Webhook,
} from 'lucide-react';
import { useParams, useSelectedLayoutSegment } from 'next/navigation';
import { type ReactNode, useMemo } from 'react';
import { LiveProvider } from '@/data/live';
import { CollectionContext, useOrg } from '@/data/scope';
import { LinkButton } from '@/ui/link';
import { EmptyState } from '@/ui/states';
import { CollectionStatus } from './collection-status';
import { Frame } from './frame';
import { paths } from './paths';
import { SideNav } from './side-nav';
import { CollectionSwitcher, EnvironmentSwitcher, OrgSwitcher } from './switchers';

const SCREENS = [
  { screen: 'overview', label: 'Overview', icon: ChartColumn },
  { screen: 'rules', label: 'Rules', icon: ListOrdered },
  { screen: 'traffic', label: 'Traffic', icon: Activity },
  { screen: 'webhooks', label: 'Webhooks', icon: Webhook },
  { screen: 'promote', label: 'Promote', icon: GitPullRequestArrow },
  { screen: 'settings', label: 'Settings', icon: Settings },
];

/** Finds the collection that the address names, and listens to it. */
export function InCollection({ children }: { children: ReactNode }): ReactNode {
  const { collection: name } = useParams<{ collection: string }>();
  const { org, collections, environments } = useOrg();
  const collection = collections.find(({ id, subdomain }) => subdomain === name || id === name);
  const environment = environments.find(({ id }) => id === collection?.environmentId);
  if (collection && environment) {
    return (
      <CollectionFrame key={collection.id} collection={collection} environment={environment}>
        {children}
      </CollectionFrame>
    );
  }
  return (
    <Frame trail={<OrgSwitcher />}>
      <EmptyState
        icon={SearchX}
        title="There is no such collection"
        action={<LinkButton href={paths.collections(org)}>All collections</LinkButton>}
      >
        It may have been deleted, or be in another person’s development environment.
      </EmptyState>
    </Frame>
  );
}

function CollectionFrame({
  collection,
  environment,
  children,
}: {
  collection: Collection;
  environment: Environment;
  children: ReactNode;
}): ReactNode {
  const { org, collections } = useOrg();
  const screen = useSelectedLayoutSegment() ?? 'rules';
  const at = useMemo(() => ({ org: org.id, collection: collection.id }), [org.id, collection.id]);
  const scope = useMemo(
    () => ({ collection, environment, at, href: (to: string) => paths.collection(org, collection, to) }),
    [org, collection, environment, at],
  );
  const counterpartIn = ({ id, kind }: Environment): string => {
    const namesake = [collection, ...collections].find(
      (each) => each.environmentId === id && each.name === collection.name,
    );
    return namesake ? paths.collection(org, namesake, screen) : paths.collections(org, kind);
  };
  const trail = (
    <>
      <OrgSwitcher />
      <EnvironmentSwitcher current={environment} hrefOf={counterpartIn} />
      <CollectionSwitcher current={collection} environment={environment} screen={screen} />
    </>
  );
  const nav = (
    <SideNav
      compact
      label="Collection"
      items={SCREENS.map(({ screen: to, ...item }) => ({ ...item, href: scope.href(to) }))}
      foot={[
        {
          label: 'All collections',
          icon: ArrowLeft,
          href: paths.collections(org, environment.kind),
          exact: true,
        },
      ]}
    />
  );
  return (
    <CollectionContext value={scope}>
      <LiveProvider collectionId={collection.id}>
        <Frame
          production={environment.kind === 'production'}
          trail={trail}
          status={<CollectionStatus />}
          nav={nav}
        >
          {children}
        </Frame>
      </LiveProvider>
    </CollectionContext>
  );
}
