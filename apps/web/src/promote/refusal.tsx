import { ApiError } from '@understudy/client';
import type { ReactNode } from 'react';

const MAX_DETAILS = 10;

/** Each obstacle on a line of its own. */
export function Refusal({ error }: { error: Error }): ReactNode {
  const details = error instanceof ApiError ? error.details : [];
  if (details.length < 2) return <p>{error.message}</p>;
  return details.slice(0, MAX_DETAILS).map(({ message }, at) => <p key={at}>{message}</p>);
}
