import { Refusal } from './errors';

/** A step is about the work of looking at one value. This many take some tenths of a second. */
export const MAX_STEPS = 5_000_000;

/** Searching or copying this much text is one step. */
const CHARACTERS_IN_A_STEP = 128;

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
}
