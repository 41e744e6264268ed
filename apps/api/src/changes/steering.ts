import type { CollectionChange } from './changes';

/** For a change to breakpoints or sessions, which gateways must load but which is no change of rules. */
export async function raiseSteeringRevision({ tx, collection }: CollectionChange): Promise<number> {
  const steeringRevision = collection.steeringRevision + 1;
  await tx.collection.updateMany({ where: { id: collection.id }, data: { steeringRevision } });
  return steeringRevision;
}
