import type { User } from '@understudy/core/api';
import type { User as UserRow } from '../generated/prisma/client';

export function presentUser({ id, email, emailVerified, name, createdAt }: UserRow): User {
  return { id, email, emailVerified, name, createdAt: createdAt.getTime() };
}
