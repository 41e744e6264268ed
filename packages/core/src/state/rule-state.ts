import { START_STATE } from './schema';

/** The names under which a session's state is stored, so they may never change. */
export const STATE_KEYS = {
  /** How often a rule has been applied. */
  matched: (ruleKey: string) => `matched ${ruleKey}`,
  /** How often the walk has come to a rule that matches. Kept only in a seeded session. */
  reached: (ruleKey: string) => `reached ${ruleKey}`,
  /** A rate limit's window: when it closes, and how many have passed. */
  window: (ruleKey: string) => `window ${ruleKey}`,
  scenario: (name: string) => `scenario ${name}`,
};

export interface Window {
  closesAt: number;
  passed: number;
}

/** Some or all of one session's stored values, and the changes that have been made to them. */
export class RuleState {
  readonly changes = new Map<string, string>();

  constructor(private readonly stored: ReadonlyMap<string, string> = new Map()) {}

  count(kind: 'matched' | 'reached', ruleKey: string): number {
    return Number(this.get(STATE_KEYS[kind](ruleKey)) ?? 0);
  }

  /** Gives the count as it was before. */
  raise(kind: 'matched' | 'reached', ruleKey: string): number {
    const count = this.count(kind, ruleKey);
    this.changes.set(STATE_KEYS[kind](ruleKey), String(count + 1));
    return count;
  }

  scenario(name: string): string {
    return this.get(STATE_KEYS.scenario(name)) ?? START_STATE;
  }

  enter(name: string, state: string): void {
    if (state !== this.scenario(name)) this.changes.set(STATE_KEYS.scenario(name), state);
  }

  /** Undefined when none is open. */
  window(ruleKey: string, nowMs: number): Window | undefined {
    const [closesAt = 0, passed = 0] = this.get(STATE_KEYS.window(ruleKey))?.split(' ').map(Number) ?? [];
    return nowMs < closesAt ? { closesAt, passed } : undefined;
  }

  setWindow(ruleKey: string, { closesAt, passed }: Window): void {
    this.changes.set(STATE_KEYS.window(ruleKey), `${closesAt} ${passed}`);
  }

  private get(key: string): string | undefined {
    return this.changes.get(key) ?? this.stored.get(key);
  }
}

/** A session's state at a moment. */
export interface Standing {
  state: RuleState;
  nowMs: number;
}
