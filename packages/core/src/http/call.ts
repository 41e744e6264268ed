import { DEFAULT_SESSION } from '../traffic/stored';
import type { Body } from './body';
import { type HeaderList, headerValues } from './headers';
import { canonicalPath } from './percent-encoding';
import { type Target, pathAt } from './target';
import { Budget } from '../budget';

export type Direction = 'in' | 'out';

export interface CallHead {
  /** In upper case. */
  method: string;
  /** The path and query as they were sent, less the part that named the collection. The path may be empty. */
  pathAndQuery: string;
  headers: HeaderList;
  direction: Direction;
  target: Target | undefined;
  /** The default one if omitted. */
  session?: string | undefined;
  /** When it arrived, which is what `now` means in a condition. */
  atMs?: number | undefined;
}

/** A request as it arrived, which is all that rules ever look at. */
export class Call {
  readonly method: string;
  readonly headers: HeaderList;
  readonly direction: Direction;
  readonly target: Target | undefined;
  readonly session: string;
  readonly rawPath: string;
  /** Empty, or from the `?` on. */
  readonly search: string;
  /** In its canonical spelling. */
  readonly path: string;
  /** Undefined until a rule needs it, so that all other bodies can stream. */
  body: Body | undefined;

  readonly atMs: number;
  /** Set for a stored call: whether a secret was overwritten in its URL, and in which headers. */
  masks: { url: boolean; headers: readonly string[] } | undefined;
  private matching: Budget | undefined;
  private rendering: Budget | undefined;
  private parameters: URLSearchParams | undefined;
  private spellings: UrlSpellings | undefined;

  constructor({ method, pathAndQuery, headers, direction, target, session, atMs = 0 }: CallHead) {
    const mark = pathAndQuery.indexOf('?');
    this.method = method;
    this.atMs = atMs;
    this.headers = headers;
    this.direction = direction;
    this.target = target;
    this.session = session ?? DEFAULT_SESSION;
    this.rawPath = mark < 0 ? pathAndQuery : pathAndQuery.slice(0, mark);
    this.search = mark < 0 ? '' : pathAndQuery.slice(mark);
    this.path = canonicalPath(this.rawPath) || '/';
  }

  /** For all the conditions that are put to it. */
  get budget(): Budget {
    return (this.matching ??= new Budget('Matching this request'));
  }

  /** For all the templates that answer it. */
  get templateBudget(): Budget {
    return (this.rendering ??= new Budget('The template for this request'));
  }

  /** `name` is in lower case. */
  header(name: string): string[] {
    return headerValues(this.headers, name);
  }

  query(name: string): string[] {
    return (this.parameters ??= new URLSearchParams(this.search)).getAll(name);
  }

  /** The URL that the call stands for, as sent. With no target, it is only a path. */
  get url(): string {
    return this.urls[2];
  }

  /** The URL that the call stands for, with and without its query, decoded and as sent. */
  get urls(): UrlSpellings {
    if (this.spellings) return this.spellings;
    const bare = this.target ? this.target.origin + pathAt(this.target, this.rawPath) : this.rawPath || '/';
    const whole = bare + this.search;
    return (this.spellings = [canonicalPath(whole), canonicalPath(bare), whole, bare]);
  }
}

type UrlSpellings = readonly [decoded: string, decodedBare: string, asSent: string, asSentBare: string];
