import type { Problem } from '../errors';
import type { Services } from '../grpc/services';
import type { Limits } from '../limits';

/** What holds when a rule is saved. A stored rule is served even if these have changed since. */
export interface SaveChecks {
  limits: Limits;
  secretVariables: ReadonlySet<string>;
  /** Null for a collection that defines none. If omitted, messages are not checked. */
  services?: Services | null | undefined;
}

/** Something that a rule draws on and does not hold itself. `path` is the field that names it. */
export interface Need {
  kind: 'variable' | 'file' | 'webhookUrl';
  name: string;
  path: string;
}

/** What compiling finds out about a rule as a whole. */
export interface Traits {
  /** Something in it is drawn at random. */
  usesChance: boolean;
  /** What it does depends on how often it has been applied. */
  counts: boolean;
}

/** A mistake in what a user wrote, found by a piece that does not know which field it came from. */
export class Mistake extends Error {}

/**
 * A field of the rule being compiled. Compiling and checking are one pass, so that what is accepted on save is
 * exactly what a gateway can run.
 */
export class Site {
  constructor(
    readonly checks?: SaveChecks,
    readonly problems: Problem[] = [],
    readonly needs: Need[] = [],
    readonly traits: Traits = { usesChance: false, counts: false },
    readonly warnings: Problem[] = [],
    readonly path = '',
  ) {}

  at(field: string | number): Site {
    const path = this.path ? `${this.path}.${field}` : String(field);
    return new Site(this.checks, this.problems, this.needs, this.traits, this.warnings, path);
  }

  need(kind: Need['kind'], name: string): void {
    this.needs.push({ kind, name, path: this.path });
  }

  refuse(message: string): void {
    this.problems.push({ path: this.path, message });
  }

  /** For what is legal, but surely not meant. */
  warn(message: string): void {
    this.warnings.push({ path: this.path, message });
  }

  /** Reports a Mistake thrown by `compile`, and gives undefined for it. */
  attempt<Compiled>(compile: () => Compiled): Compiled | undefined {
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.refuse(error.message);
      return undefined;
    }
  }

  checkBodySize(body: string | Uint8Array): void {
    const limit = this.checks?.limits.mockBodyBytes ?? Infinity;
    // UTF-8 takes at most three bytes for each unit of a string.
    if (body.length * 3 <= limit) return;
    this.checkBodyLength((typeof body === 'string' ? new TextEncoder().encode(body) : body).length);
  }

  /** Gives whether it is within the limit. */
  checkBodyLength(length: number): boolean {
    const limit = this.checks?.limits.mockBodyBytes ?? Infinity;
    if (length > limit) {
      this.refuse(`The body has ${length} bytes, and the limit is ${limit} (UNDERSTUDY_MAX_MOCK_BODY_BYTES)`);
    }
    return length <= limit;
  }
}
