import type { Org, Role } from '@understudy/core/api';
import type { Org as OrgRow } from '../generated/prisma/client';

export function presentOrg({ id, slug, name, createdAt }: OrgRow, role: Role): Org {
  return { id, slug, name, role, createdAt: createdAt.getTime() };
}
