import { START_STATE } from './schema';

/** The names under which a session's state is stored, so they may never change. */
export const STATE_KEYS = {
  /** How often a rule has been applied. */
  matched: (ruleKey: string) => `matched ${ruleKey}`,
  /** How often the walk has come to a rule that matches. Kept only in a seeded session. */
  reached: (ruleKey: string) => `reached ${ruleKey}`,
  scenario: (name: string) => `scenario ${name}`,
};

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
    this.set(STATE_KEYS[kind](ruleKey), String(count + 1));
    return count;
  }

  scenario(name: string): string {
    return this.get(STATE_KEYS.scenario(name)) ?? START_STATE;
  }

  enter(name: string, state: string): void {
    if (state !== this.scenario(name)) this.set(STATE_KEYS.scenario(name), state);
  }

  get(key: string): string | undefined {
    return this.changes.get(key) ?? this.stored.get(key);
  }

  set(key: string, value: string): void {
    this.changes.set(key, value);
  }
}

/** A session's state at a moment. */
export interface StateSnapshot {
  state: RuleState;
  nowMs: number;
}
