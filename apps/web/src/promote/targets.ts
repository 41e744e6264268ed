import { type Collection, ENVIRONMENT_KINDS, type Environment } from '@understudy/core/api';
import { useCollection, useOrg } from '@/data/scope';
import { paths } from '@/shell/paths';

export interface Target extends Pick<Collection, 'id' | 'name' | 'subdomain'> {
  kind: Environment['kind'];
  /** `Payments in production` */
  title: string;
  href: (screen: string) => string;
}

interface Targets {
  own: Target;
  /** Every other collection. */
  others: Target[];
  /** This collection's namesake in the nearest environment above it. */
  usual: Target | undefined;
}

export function useTargets(): Targets {
  const { org, collections, environments } = useOrg();
  const { collection, environment } = useCollection();
  const targetOf = ({ id, name, subdomain }: Collection, { kind }: Environment): Target => ({
    id,
    name,
    subdomain,
    kind,
    title: `${name} in ${kind}`,
    href: (screen) => paths.collection(org, { subdomain }, screen),
  });
  const others = environments.flatMap((each) =>
    collections
      .filter(({ id, environmentId }) => environmentId === each.id && id !== collection.id)
      .map((other) => targetOf(other, each)),
  );
  const above = ENVIRONMENT_KINDS.slice(0, ENVIRONMENT_KINDS.indexOf(environment.kind));
  const usual = others.findLast(({ name, kind }) => name === collection.name && above.includes(kind));
  return { own: targetOf(collection, environment), others, usual };
}
