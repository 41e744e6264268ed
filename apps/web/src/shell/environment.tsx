import type { Environment } from '@understudy/core/api';
import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Badge } from '@/ui/badge';

export const ENVIRONMENTS = {
  production: {
    name: 'Production',
    tone: 'red',
    dot: 'bg-red-solid',
    about: 'Shared, and what live systems call',
  },
  staging: { name: 'Staging', tone: 'amber', dot: 'bg-amber-solid', about: 'Shared with your whole team' },
  development: {
    name: 'Development',
    tone: 'green',
    dot: 'bg-green-solid',
    about: 'Yours alone; nobody else sees it',
  },
} as const;

type Props = Pick<Environment, 'kind'>;

export function EnvironmentName({ kind }: Props): ReactNode {
  return (
    <span className="flex items-center gap-2">
      <span className={clsx('size-2 rounded-full', ENVIRONMENTS[kind].dot)} />
      {ENVIRONMENTS[kind].name}
    </span>
  );
}

export function EnvironmentBadge({ kind }: Props): ReactNode {
  return <Badge tone={ENVIRONMENTS[kind].tone}>{ENVIRONMENTS[kind].name}</Badge>;
}
