/**
 * For a test of what holds at scale. `npm test` takes the small number, which must still span more than one page or
 * batch. `npm run bench -- full-size` runs the same test with the full one.
 */
export function sized({ small, full }: { small: number; full: number }): number {
  return process.env.FULL_SIZE === '1' ? full : small;
}
