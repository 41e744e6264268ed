import type { Refusal } from '@understudy/core';
import { labelFrom } from '@understudy/core';
import type { Actor, NewOrg, Org } from '@understudy/core/api';
import type { OrgScope } from '../access/scopes';
import { writeAudit } from '../audit/write-audit';
import type { Transaction } from '../database/database';
import { newId } from '../database/ids';
import { withRandomEnd } from '../database/labels';
import type { Org as OrgRow } from '../generated/prisma/client';
import { taken } from '../http/refusals';
import { addMember } from '../teams/membership';
import { presentOrg } from './present-org';

/** Makes an organization with its shared environments and its first owner. */
export async function foundOrg(tx: Transaction, actor: Actor, wanted: NewOrg): Promise<Org> {
  const org = await insertOrg(tx, wanted);
  const scope: OrgScope = { actor, orgId: org.id, role: 'owner' };
  await tx.environment.createMany({
    data: [
      { id: newId('env'), orgId: org.id, kind: 'production' },
      { id: newId('env'), orgId: org.id, kind: 'staging' },
    ],
  });
  await addMember(tx, scope);
  await writeAudit(tx, scope, { action: 'org.created', targetId: org.id, details: { name: org.name } });
  return presentOrg(org, scope.role);
}

export function slugTaken(slug: string): Refusal {
  return taken('slug', `The slug "${slug}" is taken. Choose another.`);
}

async function insertOrg(tx: Transaction, { name, slug: chosen }: NewOrg): Promise<OrgRow> {
  const plain = chosen ?? labelFrom(name, 'org');
  for (let slug = plain; ; slug = withRandomEnd(plain, 3)) {
    const [org] = await tx.org.createManyAndReturn({
      data: { id: newId('org'), name, slug },
      skipDuplicates: true,
    });
    if (org) return org;
    if (chosen !== undefined) throw slugTaken(chosen);
  }
}
