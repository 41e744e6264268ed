import type { Call } from '../http/call';
import { uuidsIn } from '../templates/filters';
import type { Variable } from './request-pattern';

const ID = /[\w-]{8,200}/g;

/**
 * Tells the ids that a replay will repeat from those that it will not. One that an answer gave comes back the same,
 * as the answer does. So does a UUID first met in a path, which names something that was there before; unless it is
 * PUT there, and so may be of the caller's making.
 */
export class Provenance {
  private readonly isStable = new Map<string, boolean>();

  /** To be called for each exchange in turn, with what its request may have made up. Gives the ids to match as they are. */
  see({ method, rawPath }: Call, variables: Variable[], answer: string): Set<string> {
    if (method !== 'PUT') for (const id of uuidsIn(rawPath)) this.note(id, true);
    const ids = variables.filter(
      ({ form, kind }) =>
        (kind === 'likely' || kind === 'per-call') &&
        form !== 'time' &&
        form !== 'date' &&
        form !== 'timestamp',
    );
    for (const { value } of ids) this.note(value, false);
    const stable = new Set(ids.filter(({ value }) => this.isStable.get(value)).map(({ value }) => value));

    for (const [word] of answer.matchAll(ID)) {
      // A request's id is found without its prefix, such as `call_`.
      for (const id of [word, word.replace(/^[a-z]+[_-]/, ''), ...(word.length > 36 ? uuidsIn(word) : [])])
        this.note(id, true);
    }
    return stable;
  }

  private note(id: string, isStable: boolean): void {
    if (!this.isStable.has(id)) this.isStable.set(id, isStable);
  }
}
