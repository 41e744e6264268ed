import { Refusal } from '@understudy/core';

const CAPACITY = {
  members: { limit: 1000, what: 'members in an organization', mend: 'An admin must remove one first.' },
  orgs: { limit: 200, what: 'organizations for one person', mend: 'Leave or delete one first.' },
  invitations: { limit: 500, what: 'invitations in an organization', mend: 'Delete one first.' },
  tokens: { limit: 200, what: 'API tokens for one member', mend: 'Delete one first.' },
};

type Kind = keyof typeof CAPACITY;

export function hasRoom(kind: Kind, count: number): boolean {
  return count < CAPACITY[kind].limit;
}

/** Count under a lock, or several that are added at once would each find room. */
export function requireRoom(kind: Kind, count: number): void {
  const { limit, what, mend } = CAPACITY[kind];
  if (!hasRoom(kind, count)) throw new Refusal('CONFLICT', `The limit is ${limit} ${what}. ${mend}`);
}
