import type { Attempt, DeliveryState } from '@understudy/core/api';
import type { Pool } from '@understudy/platform/database';
import { Batcher, type Timer, type VariableRow } from '@understudy/platform/webhooks';
import { ATTEMPT_MS } from './courier';

/** The right to make one attempt, with all that the attempt needs. */
export interface Claim {
  id: string;
  orgId: string;
  turn: number;
  /** It only passes the turn to the webhook after it. */
  cancelled: boolean;
  collectionDeleted: boolean;
  failures: number;
  sealedLetter: string;
  postmarkedAt: Date;
  variables: VariableRow[];
  variablesNow: VariableRow[];
  allowlist: string[];
  settings: string;
  /** Set when this claim started the delay of the webhook after it. */
  next: { id: string; delayMs: number } | null;
}

export interface Outcome {
  state: DeliveryState;
  attempt?: Attempt;
  url?: string;
  retryAtMs?: number;
}

/** An attempt whose worker has said nothing for this long is made again. */
const LEASE_MS = ATTEMPT_MS + 3000;
const MAX_ATTEMPTS_KEPT = 100;

// Rows are locked in the order of their ids, as gateways lock them, so that two batches cannot deadlock.
const CLAIM = `
  WITH locked AS (
    SELECT d.id, d.state = 'cancelled' AS cancelled, (
      SELECT coalesce(jsonb_agg(jsonb_build_object('name', name, 'value', value, 'secret', secret)), '[]')
      FROM variable v WHERE v."collectionId" = d."collectionId" AND name = ANY(d."variableNames")) AS "variablesNow"
    FROM delivery d JOIN unnest($1::text[], $2::int[]) AS given (id, turn) USING (id, turn)
    ORDER BY d.id FOR NO KEY UPDATE OF d),
  claimed AS (
    UPDATE delivery d SET
      turn = turn + 1,
      "dueAt" = CASE WHEN NOT cancelled THEN $3::timestamptz + interval '${LEASE_MS} ms' END,
      "postmarkedAt" = coalesce("postmarkedAt", CASE WHEN NOT cancelled THEN $3::timestamptz END),
      variables = coalesce(variables, CASE WHEN NOT cancelled THEN "variablesNow" END)
    FROM locked WHERE d.id = locked.id
    RETURNING d.*, cancelled, "variablesNow"),
  released AS (
    UPDATE delivery d SET "dueAt" = $3::timestamptz + d."delayMs" * interval '1 ms'
    FROM claimed WHERE d.id = claimed."nextId" AND d.turn = 0 AND d."dueAt" IS NULL
    RETURNING d.id, d."delayMs")
  SELECT d.id, d."orgId", turn, cancelled, failures, "sealedLetter", "postmarkedAt", variables, "variablesNow",
    c.settings, c."deletedAt" IS NOT NULL AS "collectionDeleted",
    ARRAY(SELECT pattern FROM allowlist_entry WHERE "orgId" = d."orgId") AS allowlist,
    (SELECT to_json(released) FROM released WHERE released.id = d."nextId") AS next
  FROM claimed d JOIN collection c ON c.id = d."collectionId"`;

/** The `delivery` rows, as the worker reads and writes them: two statements for each attempt. */
export class Ledger {
  private readonly claims: Batcher<Timer, Claim[]>;

  constructor(private readonly pool: Pool) {
    this.claims = new Batcher(async (timers) => {
      const values = [timers.map(({ id }) => id), timers.map(({ turn }) => turn), new Date()];
      return (await pool.query<Claim>(CLAIM, values)).rows;
    });
  }

  /** Undefined when the timer is out of date: another worker was first, or a person stepped in. */
  async claim(timer: Timer): Promise<Claim | undefined> {
    return (await this.claims.add(timer)).find(({ id, turn }) => id === timer.id && turn === timer.turn + 1);
  }

  /** The attempt is logged in any case; the rest holds only while the claim does. */
  async record({ id, turn }: Claim, { state, attempt, url, retryAtMs }: Outcome): Promise<void> {
    await this.pool.query(
      `UPDATE delivery SET
         attempts = CASE WHEN jsonb_array_length(attempts) < ${MAX_ATTEMPTS_KEPT} THEN attempts ELSE attempts - 0 END || $3::jsonb,
         url = coalesce($4, url),
         state = CASE WHEN turn = $2 THEN $5 ELSE state END,
         "dueAt" = CASE WHEN turn = $2 THEN $6 ELSE "dueAt" END,
         "finishedAt" = CASE WHEN turn = $2 THEN $7 ELSE "finishedAt" END,
         failures = failures + (turn = $2)::int,
         turn = turn + (turn = $2)::int
       WHERE id = $1`,
      [
        id,
        turn,
        JSON.stringify(attempt ? [attempt] : []),
        url,
        state,
        retryAtMs === undefined ? null : new Date(retryAtMs),
        retryAtMs === undefined ? new Date() : null,
      ],
    );
  }

  /** What was due before then and has not been taken, the oldest first, and so many for each organization. */
  async overdue(before: Date, perOrg: number): Promise<Timer[]> {
    const { rows } = await this.pool.query<Timer>(
      `SELECT id, "orgId", turn, (extract(epoch FROM "dueAt") * 1000)::float AS "dueAtMs" FROM (
         SELECT id, "orgId", turn, "dueAt", row_number() OVER (PARTITION BY "orgId" ORDER BY "dueAt") AS place
         FROM delivery WHERE "dueAt" < $1) AS ranked
       WHERE place <= $2 ORDER BY "dueAt"`,
      [before, perOrg],
    );
    return rows;
  }
}
