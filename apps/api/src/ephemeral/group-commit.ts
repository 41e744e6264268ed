import { KeyedBatcher } from '@understudy/platform/batching';
import { callerValues, vouchFor } from '../access/remembered';
import type { CollectionScope } from '../access/scopes';
import type { Database, Statements } from '../database/database';

/** These need not survive a crash, so they do not wait for the disk. A transaction may hold an audit row, which must. */
const NO_WAIT_FOR_DISK = `set_config('synchronous_commit', 'off', true)`;

/** To the session of this name. */
export interface Change {
  name: string;
}

interface Waiting extends Change {
  caller: unknown[];
  json: string;
}

/**
 * One caller's changes of one kind that arrive together are made by one statement.
 * That takes the changes as JSON, and then `callerValues`.
 */
export class GroupCommit<Row extends Change> {
  private readonly texts: Record<'alone' | 'together' | 'inTransaction', string>;
  private readonly batches = new KeyedBatcher<Waiting, Map<Waiting, Row>>(
    (_key, waiting) => this.commit(waiting),
    {
      overlapAfterMs: 25,
      lingerMs: 2,
      bytesOf: ({ json }) => json.length,
    },
  );

  constructor(
    private readonly db: Database,
    statement: (lock: string) => string,
  ) {
    this.texts = {
      alone: `${statement('FOR UPDATE')}, ${NO_WAIT_FOR_DISK} FROM s`,
      // A gateway locks several sessions too, so waiting for one while holding another could deadlock.
      together: `${statement('FOR UPDATE SKIP LOCKED')}, ${NO_WAIT_FOR_DISK} FROM s`,
      inTransaction: `${statement('FOR UPDATE')} FROM s`,
    };
  }

  async make(scope: CollectionScope, change: Change, tx?: Statements): Promise<Row | undefined> {
    const waiting = { caller: callerValues(scope), name: change.name, json: JSON.stringify(change) };
    const alone = async (on: Statements, text: string): Promise<Row | undefined> =>
      (await run<Row>(on, text, [waiting]))[0];
    const row = tx
      ? await alone(tx, this.texts.inTransaction)
      : ((await this.batches.add(waiting.caller.join(), waiting)).get(waiting) ??
        (await alone(this.db, this.texts.alone)));
    if (row) vouchFor(scope);
    return row;
  }

  /** Leaves out those whose session is locked or named twice, which are then tried alone. */
  private async commit(all: Waiting[]): Promise<Map<Waiting, Row>> {
    const byName = new Map(all.toReversed().map((waiting) => [waiting.name, waiting]));
    const rows = await run<Row>(this.db, this.texts.together, [...byName.values()]);
    return new Map(
      rows.flatMap((row) => {
        const waiting = byName.get(row.name);
        return waiting ? [[waiting, row]] : [];
      }),
    );
  }
}

function run<Row extends object>(on: Statements, text: string, changes: Waiting[]): Promise<Row[]> {
  return on.rows(text, [`[${changes.map(({ json }) => json).join()}]`, ...(changes[0]?.caller ?? [])]);
}
