import { Refusal } from '../errors';
import type { Call } from '../http/call';
import type { JsonPath } from '../json-path/syntax';
import type { CompiledMatch } from './compile-match';
import { obtain } from './ends-map';
import { keysAt } from './value-keys';

/** Trying this many in turn is as quick as looking them up. */
const FEW = 8;

interface ByValue {
  place: JsonPath;
  ranks: Map<string, number[]>;
  /** Those that ask for no value at the place. */
  others: number[];
  /** What a walk needs before the body is read: of those that ask for a value, the first with each head. */
  beforeBody: number[];
}

/** The rules whose paths have one shape, by rank. Where many differ in one value of the body, that is looked up. */
export class Bucket {
  readonly ranks: number[] = [];
  private readonly matches: CompiledMatch[] = [];
  private index: { byValue: ByValue | undefined } | undefined;

  add(rank: number, match: CompiledMatch): void {
    this.ranks.push(rank);
    this.matches.push(match);
  }

  get isNarrowed(): boolean {
    return this.byValue !== undefined;
  }

  /** Lists in ascending order, which share no rank. */
  listsFor(call: Call): number[][] {
    const { byValue } = this;
    const { body } = call;
    if (!byValue) return [this.ranks];
    if (!body) return [byValue.beforeBody];
    try {
      const keys = body.fields && !body.doubt ? keysAt(byValue.place, body.fields, call.budget) : undefined;
      if (!keys) return [this.ranks];
      return [byValue.others, [...keys].flatMap((key) => byValue.ranks.get(key) ?? []).sort((a, b) => a - b)];
    } catch (error) {
      // A body past the limits is refused by the first rule that reads it, and one before that may answer.
      if (error instanceof Refusal) return [this.ranks];
      throw error;
    }
  }

  private get byValue(): ByValue | undefined {
    return this.ranks.length <= FEW ? undefined : (this.index ??= { byValue: this.buildIndex() }).byValue;
  }

  private buildIndex(): ByValue | undefined {
    const places = new Map<string, { place: JsonPath; values: Map<number, string> }>();
    this.matches.forEach((match, at) => {
      for (const { place, value } of match.valueKeys()) {
        obtain(places, JSON.stringify(place), () => ({
          place,
          values: new Map<number, string>(),
        })).values.set(at, value);
      }
    });
    // The best place leaves the fewest rules to try.
    const left = ({ values }: { values: Map<number, string> }): number =>
      this.ranks.length - values.size + values.size / new Set(values.values()).size;
    const [best] = [...places.values()]
      .map((each) => ({ ...each, left: left(each) }))
      .sort((a, b) => a.left - b.left);
    if (!best || best.left > this.ranks.length / 2) return undefined;

    const index: ByValue = { place: best.place, ranks: new Map(), others: [], beforeBody: [] };
    const heads = new Set<string | undefined>();
    this.ranks.forEach((rank, at) => {
      const [value, head] = [best.values.get(at), this.matches[at]?.headSignature()];
      (value === undefined ? index.others : obtain(index.ranks, value, () => [])).push(rank);
      if (value === undefined || !heads.has(head)) index.beforeBody.push(rank);
      if (value !== undefined) heads.add(head);
    });
    return index;
  }
}
