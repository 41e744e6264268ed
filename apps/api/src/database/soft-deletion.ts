/** The condition for rows that are deleted, or for those that are not. */
export function whereDeleted(deleted: boolean): { deletedAt: { not: null } | null } {
  return { deletedAt: deleted ? { not: null } : null };
}
