/**
 * Whether each wanted item can have an offered item of its own. Taking the first that fits is not enough, as a later
 * item may fit only that one; so an item that finds none free makes others move (Kuhn's bipartite matching).
 */
export function pairOff<Wanted, Offered>(
  wanted: readonly Wanted[],
  offered: readonly Offered[],
  fits: (wanted: Wanted, offered: Offered) => boolean,
): boolean {
  if (wanted.length > offered.length) return false;
  interface Seeker {
    item: Wanted;
    holds?: Offer;
  }
  interface Offer {
    item: Offered;
    heldBy?: Seeker;
  }
  const offers = offered.map((item): Offer => ({ item }));

  return wanted.every((item, at) => {
    const seeker: Seeker = { item };
    const claimants = new Map<Offer, Seeker>();
    const queue = [seeker];
    for (const current of queue) {
      // Lists are mostly in the same order, so the search starts at the item's own place.
      for (let step = 0; step < offers.length; step++) {
        const offer = offers[(at + step) % offers.length];
        if (!offer || claimants.has(offer) || !fits(current.item, offer.item)) continue;
        claimants.set(offer, current);
        if (offer.heldBy) {
          queue.push(offer.heldBy);
          continue;
        }
        for (let free: Offer | undefined = offer; free;) {
          const claimant: Seeker = claimants.get(free) ?? seeker;
          const vacated: Offer | undefined = claimant.holds;
          [claimant.holds, free.heldBy] = [free, claimant];
          free = vacated;
        }
        return true;
      }
    }
    return false;
  });
}
