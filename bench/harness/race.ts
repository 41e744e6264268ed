import { cpuSeconds } from './cores';
import { type Work, load } from './load';
import { loadHttp2 } from './load-http2';

const WARM_UP_MS = 3000;
const ROUND_MS = 1000;
const ROUNDS = 11;

export interface Contestant extends Work {
  /** The processes whose time is counted. */
  pids: number[];
  warmUpMs?: number;
  /** Work that the requests left behind, which is timed with them. */
  settle?: (answered: number) => Promise<void>;
  /** Done after each round, off the clock. */
  tidy?: () => Promise<void>;
}

export interface Outcome {
  /** Requests a second, in each round. */
  rates: number[];
  /** The share of its core that the server used. Far below 1, something else set the pace. */
  busy: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

async function round(contestant: Contestant, durationMs: number) {
  const [began, cpuBefore] = [performance.now(), cpuSeconds(contestant.pids)];
  const answered = await (contestant.http2 ? loadHttp2 : load)(contestant, durationMs);
  await contestant.settle?.(answered);
  const seconds = (performance.now() - began) / 1000;
  const busy = (cpuSeconds(contestant.pids) - cpuBefore) / seconds;
  await contestant.tidy?.();
  return { rate: answered / seconds, busy };
}

/** The contestants take turns, round by round, so that a busy moment on the machine falls on all of them. */
export async function race<Name extends string>(contestants: Record<Name, Contestant>) {
  const entries = Object.entries<Contestant>(contestants);
  const rounds = entries.map(() => [] as { rate: number; busy: number }[]);
  for (const [, contestant] of entries) {
    for (let ms = 0; ms < (contestant.warmUpMs ?? WARM_UP_MS); ms += WARM_UP_MS)
      await round(contestant, WARM_UP_MS);
  }
  for (let done = 0; done < ROUNDS; done++) {
    for (const [at, [, contestant]] of entries.entries()) rounds[at].push(await round(contestant, ROUND_MS));
  }

  const outcomes = entries.map(([name], at): [string, Outcome] => [
    name,
    { rates: rounds[at].map(({ rate }) => rate), busy: median(rounds[at].map(({ busy }) => busy)) },
  ]);
  for (const [name, { rates, busy }] of outcomes) {
    const rate = Math.round(median(rates)).toLocaleString('en').padStart(7);
    console.log(`  ${name.padEnd(24)}${rate} a second, core ${Math.round(busy * 100)}% busy`);
  }
  return Object.fromEntries(outcomes) as Record<Name, Outcome>;
}

/** The median of the ratios within each round. */
export function ratio(ours: Outcome, theirs: Outcome): number {
  return median(ours.rates.map((rate, at) => rate / theirs.rates[at]));
}
