import type { Doubt } from '../http/body';
import type { Call } from '../http/call';
import type { JsonValue } from '../json/value';

/** One field of a match, which can say what it wanted and what it saw. */
export interface Condition {
  /** `method`, `path`, `headers.authorization`, `where.0`… */
  field: string;
  expected: JsonValue;
  /** False also where it cannot be told. */
  holds(call: Call): boolean;
  /** For a condition that can be in doubt. */
  judge?(call: Call): boolean | Doubt;
  /** Null for something that the call lacks. */
  actual(call: Call): string | null;
  /** For a condition that compares whole values. */
  mismatch?(call: Call): Mismatch | undefined;
}

/** The first place at which a call parts from the value that is wanted. */
export interface Mismatch {
  /** Such as `$.messages[2].content`. */
  at: string;
  /** Undefined for what the one side lacks. */
  expected: JsonValue | undefined;
  actual: JsonValue | undefined;
  /** How many such places there are. */
  count: number;
}
