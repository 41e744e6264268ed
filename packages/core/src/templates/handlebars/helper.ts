import type { Budget } from '../../budget';
import { Refusal } from '../../errors';
import { digitsOf, numberIn } from '../../json/numbers';
import { Mistake, type Site } from '../../rules/site';
import type { TemplatePlace, TemplateScope } from '../placeholders';
import { type Value, View, textOf } from './values';

export interface Block {
  /** With a new `this`, the values of `as |a b|`, and those of names such as `@index`. */
  render(within?: { context: Value; params?: Value[]; data?: Record<string, Value> }): string;
  /** What follows `{{else}}`. */
  otherwise(): string;
}

/** What one rendering of a template has. */
export interface Run {
  scope: TemplateScope;
  budget: Budget;
  assigned: Map<string, Value>;
}

export interface Helper {
  (call: HelperCall): Value;
  usesChance?: true;
  /** Its block's text is input to it, and no part of the output. */
  readsBlock?: true;
  /** Throws a Mistake for arguments, as far as they are written out, that can never work. */
  check?: (written: {
    args: Value[];
    options: ReadonlyMap<string, Value>;
    place: TemplatePlace;
    site: Site;
  }) => void;
}

export function helper(
  run: (call: HelperCall) => Value,
  traits: Pick<Helper, 'usesChance' | 'readsBlock' | 'check'>,
): Helper {
  return Object.assign(run, traits);
}

/** Checks the argument at this place, if it is written out as text. */
export function checkingText(at: number, compile: (text: string) => unknown): Pick<Helper, 'check'> {
  return {
    check({ args }) {
      const given = args[at];
      if (typeof given === 'string') compile(given);
    },
  };
}

export class HelperCall {
  constructor(
    readonly run: Run,
    readonly args: Value[],
    readonly options: ReadonlyMap<string, Value>,
    readonly block: Block | undefined,
  ) {}

  get budget(): Budget {
    return this.run.budget;
  }

  textOf(value: Value): string {
    return textOf(value, this.budget);
  }

  /** An argument by its place, or an option by its name. */
  given(which: number | string): Value {
    return (typeof which === 'number' ? this.args[which] : this.options.get(which)) ?? undefined;
  }

  /** Paid for as text that is worked on character by character. */
  text(which: number | string, fallback = ''): string {
    const text = this.textOf(this.given(which) ?? fallback);
    this.budget.spend(text.length / 8);
    return text;
  }

  /** The text of the block, or else of the first argument. */
  get input(): string {
    const text = this.block?.render();
    if (text !== undefined) this.budget.spend(text.length / 8);
    return text ?? this.text(0);
  }

  number(which: number | string, fallback?: number): number {
    const given = this.given(which);
    if (given === undefined && fallback !== undefined) return fallback;
    const number = numberIn(given instanceof View ? this.textOf(given) : given);
    const value = number === undefined ? NaN : Number(digitsOf(number));
    if (Number.isFinite(value)) return value;
    throw new Mistake(`${typeof which === 'number' ? `argument ${which + 1}` : which} must be a number`);
  }

  /** Gives the block or its `else` where there is one, and otherwise the truth itself. */
  branch(truth: boolean): Value {
    if (this.block) return truth ? this.block.render() : this.block.otherwise();
    return this.given(truth ? 'yes' : 'no') ?? truth;
  }

  /** With a name at this place, the value is kept under it and nothing is written. */
  assignOrGive(nameAt: number | string, value: Value): Value {
    if (this.given(nameAt) === undefined) return value;
    this.run.assigned.set(this.text(nameAt), value);
    return undefined;
  }

  /** To be called before text of this length is made. */
  makeRoom(length: number): void {
    requireRoom(length, this.run.scope.maxLength);
    this.budget.spend(Math.max(0, length) / 32);
  }
}

export function requireRoom(length: number, maxLength: number): void {
  if (length <= maxLength) return;
  throw new Refusal(
    'BODY_TOO_LARGE',
    `A template may insert at most ${maxLength} characters (UNDERSTUDY_MAX_BODY_BYTES).`,
  );
}

/** Remembers what was made of a text for the rest of a rendering, so that a loop does not parse it each time. */
export function oncePerRun<Result>(
  make: (text: string, call: HelperCall) => Result,
): (text: string, call: HelperCall) => Result {
  const runs = new WeakMap<Run, Map<string, { result: Result }>>();
  return (text, call) => {
    const known = runs.get(call.run) ?? new Map<string, { result: Result }>();
    const entry = known.get(text) ?? { result: make(text, call) };
    runs.set(call.run, known.set(text, entry));
    return entry.result;
  };
}
