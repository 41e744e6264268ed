import type { ReactNode } from 'react';
import { useOrg } from '@/data/scope';
import { EnvironmentBadge } from './environment';

/** With its environment, as namesakes are usual. */
export function CollectionName({ id }: { id: string }): ReactNode {
  const { collections, environments } = useOrg();
  const collection = collections.find((each) => each.id === id);
  const environment = environments.find((each) => each.id === collection?.environmentId);
  if (!collection || !environment) return <span className="truncate text-faint">A deleted collection</span>;
  return (
    <span className="flex min-w-0 items-center gap-2">
      <span className="truncate">{collection.name}</span>
      <EnvironmentBadge kind={environment.kind} />
    </span>
  );
}

export function useCollectionOptions(): { value: string; label: ReactNode }[] {
  return useOrg().collections.map(({ id }) => ({ value: id, label: <CollectionName id={id} /> }));
}
