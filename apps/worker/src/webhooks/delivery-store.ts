import type { Attempt, DeliveryState } from '@understudy/core/api';
import type { Pool } from '@understudy/platform/database';
import { Batcher } from '@understudy/platform/batching';
import type { Timer, VariableRow } from '@understudy/platform/webhooks';
import { ATTEMPT_MS } from './sender';

/** The right to make one attempt, with all that the attempt needs. */
export interface Claim {
  id: string;
  orgId: string;
  collectionId: string;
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
// `= ANY` keeps the planner on the index while its statistics lag behind a table that grows fast.
const CLAIM = `
  WITH locked AS (
    SELECT d.id, d.state = 'cancelled' AS cancelled, (
      SELECT coalesce(jsonb_agg(jsonb_build_object('name', name, 'value', value, 'secret', secret)), '[]')
      FROM variable v WHERE v."collectionId" = d."collectionId" AND name = ANY(d."variableNames")) AS "variablesNow"
    FROM delivery d JOIN unnest($1::text[], $2::int[]) AS given (id, turn) USING (id, turn)
    WHERE d.id = ANY($1) ORDER BY d.id FOR NO KEY UPDATE OF d),
  claimed AS (
    UPDATE delivery d SET
      turn = turn + 1,
      "dueAt" = CASE WHEN NOT cancelled THEN $3::timestamptz + interval '${LEASE_MS} ms' END,
      "postmarkedAt" = coalesce("postmarkedAt", CASE WHEN NOT cancelled THEN $3::timestamptz END),
      variables = coalesce(variables, CASE WHEN NOT cancelled THEN "variablesNow" END)
    FROM locked WHERE d.id = locked.id AND d.id = ANY($1)
    RETURNING d.*, cancelled, "variablesNow"),
  released AS (
    UPDATE delivery d SET "dueAt" = $3::timestamptz + d."delayMs" * interval '1 ms'
    FROM claimed WHERE d.id = claimed."nextId" AND d.id = ANY(ARRAY(SELECT "nextId" FROM claimed))
      AND d.turn = 0 AND d."dueAt" IS NULL
    RETURNING d.id, d."delayMs")
  SELECT d.id, d."orgId", d."collectionId", turn, cancelled, failures, "sealedLetter", "postmarkedAt", variables, "variablesNow",
    c.settings, c."deletedAt" IS NOT NULL AS "collectionDeleted",
    ARRAY(SELECT pattern FROM allowlist_entry WHERE "orgId" = d."orgId") AS allowlist,
    (SELECT to_json(released) FROM released WHERE released.id = d."nextId") AS next
  FROM claimed d JOIN collection c ON c.id = d."collectionId"`;

// An attempt is logged in any case; the rest holds only while its claim does.
const RECORD = `
  WITH locked AS (
    SELECT given.*, d.turn = given.turn AS holds
    FROM delivery d JOIN jsonb_populate_recordset(NULL::delivery, $2) AS given USING (id)
    WHERE d.id = ANY($1) ORDER BY d.id FOR NO KEY UPDATE OF d)
  UPDATE delivery d SET
    attempts = CASE WHEN jsonb_array_length(d.attempts) < ${MAX_ATTEMPTS_KEPT} THEN d.attempts ELSE d.attempts - 0 END
      || locked.attempts,
    url = coalesce(locked.url, d.url),
    state = CASE WHEN holds THEN locked.state ELSE d.state END,
    "dueAt" = CASE WHEN holds THEN locked."dueAt" ELSE d."dueAt" END,
    "finishedAt" = CASE WHEN holds THEN locked."finishedAt" ELSE d."finishedAt" END,
    failures = d.failures + (holds AND locked.state <> 'delivered')::int,
    turn = d.turn + holds::int
  FROM locked WHERE d.id = locked.id AND d.id = ANY($1)`;

/** The `delivery` rows, as the worker reads and writes them: one statement claims many, and one records many. */
export class DeliveryStore {
  private readonly claims: Batcher<Timer, Claim[]>;
  private readonly results: Batcher<{ id: string }, void>;

  constructor(private readonly pool: Pool) {
    const claim = async (timers: Timer[]): Promise<Claim[]> => {
      const values = [timers.map(({ id }) => id), timers.map(({ turn }) => turn), new Date()];
      return (await pool.query<Claim>(CLAIM, values)).rows;
    };
    const record = async (results: { id: string }[]): Promise<void> => {
      const ids = results.map(({ id }) => id);
      // A statement changes a row once, and a redelivery can end together with the attempt that it overtook.
      if (new Set(ids).size < ids.length) for (const result of results) await record([result]);
      else await pool.query(RECORD, [ids, JSON.stringify(results)]);
    };
    this.claims = new Batcher(claim, { gapMs: 15 });
    this.results = new Batcher(record, { gapMs: 50 });
  }

  /** Undefined when the timer is out of date: another worker was first, or a person stepped in. */
  async claim(timer: Timer): Promise<Claim | undefined> {
    return (await this.claims.add(timer)).find(({ id, turn }) => id === timer.id && turn === timer.turn + 1);
  }

  record({ id, turn }: Claim, { state, attempt, url, retryAtMs }: Outcome): Promise<void> {
    const next = retryAtMs === undefined ? { finishedAt: new Date() } : { dueAt: new Date(retryAtMs) };
    const result = { id, turn, state, url, attempts: attempt ? [attempt] : [], ...next };
    return this.results.add(result);
  }

  /** Variables of the delivery's collection, as they are now. */
  async variables({ collectionId }: Claim, names: string[]): Promise<VariableRow[]> {
    const { rows } = await this.pool.query<VariableRow>(
      'SELECT name, value, secret FROM variable WHERE "collectionId" = $1 AND name = ANY($2)',
      [collectionId, names],
    );
    return rows;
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
