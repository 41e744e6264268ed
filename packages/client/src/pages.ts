import type { Page } from '@understudy/core/api';
import type { Endpoint } from './client';
import type { CallOptions } from './types';

const LARGEST_PAGE = 1000;

/** Follows `nextCursor` to the end of a list, asking for each page when the one before has been used. */
export async function* pagesOf<Given extends { query?: object }, Item>(
  list: Endpoint<Given, Page<Item>>,
  input: NoInfer<Given>,
  options?: CallOptions,
): AsyncGenerator<Item[]> {
  let query: object = { limit: LARGEST_PAGE, ...input.query };
  for (;;) {
    const { items, nextCursor } = await list({ ...input, query }, options);
    yield items;
    if (nextCursor === null) return;
    query = { ...query, cursor: nextCursor };
  }
}

export async function allItems<Given extends { query?: object }, Item>(
  list: Endpoint<Given, Page<Item>>,
  input: NoInfer<Given>,
  options?: CallOptions,
): Promise<Item[]> {
  const all: Item[] = [];
  for await (const items of pagesOf(list, input, options)) all.push(...items);
  return all;
}
