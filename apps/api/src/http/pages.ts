import type { Page, PageQuery } from '@understudy/core/api';
import type { z } from 'zod';
import { invalid } from './refusals';

/** A cursor is the sort key of a page's last item, so a list that changes between pages skips nothing. */
export function readCursor<Key>({ cursor }: PageQuery, key: z.ZodType<Key>): Key | undefined {
  if (cursor === undefined) return undefined;
  try {
    return key.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw invalid([{ path: 'cursor', message: 'Must be a nextCursor that this list gave.' }]);
  }
}

/** `following` is what comes after the cursor; one item beyond the limit shows that there is more. */
export function toPage<Item>(following: Item[], limit: number, keyOf: (item: Item) => unknown): Page<Item> {
  const items = following.slice(0, limit);
  const last = following.length > limit ? items.at(-1) : undefined;
  return {
    items,
    nextCursor: last === undefined ? null : Buffer.from(JSON.stringify(keyOf(last))).toString('base64url'),
  };
}
