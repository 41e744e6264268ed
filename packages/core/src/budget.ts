import { Refusal } from './errors';

/** A step is about the work of looking at one value. This many take some tenths of a second. */
export const MAX_STEPS = 5_000_000;

/** Searching or copying this much text is one step. */
const CHARACTERS_IN_A_STEP = 128;

/** V8 searches in linear time for text up to this long. For longer text it can take the product of both lengths. */
const MAX_SOUGHT_AT_ONCE = 250;
/** For text that is shorter than this, V8 tries each place in turn. */
const MIN_SOUGHT_BY_SKIPPING = 7;

/** Bounds the work that a tenant's expressions do for one call, since every tenant waits for it. */
export class Budget {
  private left = MAX_STEPS;

  /** `work` starts the sentence of the refusal. */
  constructor(private readonly work: string) {}

  spend(steps = 1): void {
    if ((this.left -= steps) >= 0) return;
    throw new Refusal(
      'BODY_TOO_LARGE',
      `${this.work} takes more than ${MAX_STEPS} steps. Send less, or write a narrower expression.`,
    );
  }

  /** Pays for one pass over the text, and gives it back. */
  scan(text: string): string {
    this.spend(1 + text.length / CHARACTERS_IN_A_STEP);
    return text;
  }

  /** As `text.indexOf`, paid for. */
  indexOf(text: string, wanted: string, from = 0): number {
    const start = wanted.slice(0, MAX_SOUGHT_AT_ONCE);
    const weight = wanted.length < MIN_SOUGHT_BY_SKIPPING ? 4 : 1;
    for (let at = from; ;) {
      const found = text.indexOf(start, at);
      this.spend(1 + (weight * Math.max(0, (found < 0 ? text.length : found) - at)) / CHARACTERS_IN_A_STEP);
      if (found < 0 || start.length === wanted.length) return found;
      this.spend(50 + wanted.length / 16);
      if (text.startsWith(wanted, found)) return found;
      at = found + 1;
    }
  }

  includes(text: string, wanted: string): boolean {
    return this.indexOf(text, wanted) >= 0;
  }
}
