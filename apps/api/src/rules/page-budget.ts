const MAX_PAGE_BYTES = 32 * 1024 * 1024;

/** How many of these fit a page: a thousand of the largest mocks would not fit in memory. At least one does. */
export function fittingCount(items: { bytes: number }[], limit: number): number {
  let total = 0;
  const over = items.findIndex(({ bytes }) => (total += bytes) > MAX_PAGE_BYTES);
  return over < 0 ? limit : Math.min(limit, Math.max(over, 1));
}
