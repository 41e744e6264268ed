import { setImmediate as yieldTurn } from 'node:timers/promises';
import {
  type RuleIdentity,
  RuleTable,
  type StoredRule,
  compileRule,
  parseTarget,
  readRule,
  settingsSchema,
} from '@understudy/core';
import type { Pool } from '@understudy/platform/database';
import type { SecretBox } from '@understudy/platform/secrets';
import { loopMarkOf } from '../forwarding/loops';
import type { ServedCollection } from './served-collection';

interface CollectionRow {
  id: string;
  revision: number;
  targetUrl: string | null;
  settings: string;
  sealedKey: string;
}

type RuleRow = RuleIdentity & StoredRule & { deleted: boolean };

interface Snapshot {
  row: CollectionRow;
  variables: { name: string; value: string }[];
  /** Those that changed after `base`, or all of them. */
  rules: RuleRow[];
  base: ServedCollection | undefined;
}

const COMPILED_RULE_BYTES = 4000;
const MAX_TURN_MS = 10;

/** Reads collections from the database. Given the copy in hand, it reads and compiles only what changed. */
export class CollectionStore {
  constructor(
    private readonly pool: Pool,
    private readonly secrets: SecretBox,
  ) {}

  async load(
    subdomain: string,
    previous: ServedCollection | undefined,
  ): Promise<ServedCollection | undefined> {
    const snapshot = await this.read(subdomain, previous);
    if (!snapshot) return undefined;
    const { row, variables } = snapshot;
    return {
      id: row.id,
      revision: row.revision,
      key: this.secrets.open(row.sealedKey),
      loopMark: loopMarkOf(row.id),
      target: row.targetUrl === null ? undefined : parseTarget(row.targetUrl),
      settings: settingsSchema.parse(JSON.parse(row.settings)),
      plainVariables: new Map(variables.map(({ name, value }) => [name, value])),
      ...(await compileRules(snapshot)),
    };
  }

  async revisions(subdomains: string[]): Promise<Map<string, { id: string; revision: number }>> {
    const { rows } = await this.pool.query<{ subdomain: string; id: string; revision: number }>(
      'SELECT subdomain, id, revision FROM collection WHERE subdomain = ANY($1) AND "deletedAt" IS NULL',
      [subdomains],
    );
    return new Map(rows.map((row) => [row.subdomain, row]));
  }

  private async read(
    subdomain: string,
    previous: ServedCollection | undefined,
  ): Promise<Snapshot | undefined> {
    const client = await this.pool.connect();
    let failed = true;
    try {
      // One snapshot, so that a table never holds half of a change.
      await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
      const snapshot = await readSnapshot(client, subdomain, previous);
      await client.query('COMMIT');
      failed = false;
      return snapshot;
    } finally {
      client.release(failed);
    }
  }
}

async function readSnapshot(
  client: Pick<Pool, 'query'>,
  subdomain: string,
  previous: ServedCollection | undefined,
): Promise<Snapshot | undefined> {
  const collections = await client.query<CollectionRow>(
    `SELECT id, revision, "targetUrl", settings, "sealedKey" FROM collection
     WHERE subdomain = $1 AND "deletedAt" IS NULL`,
    [subdomain],
  );
  const [row] = collections.rows;
  if (!row) return undefined;
  // A revision goes down when the database is restored from a backup.
  const base = previous?.id === row.id && previous.revision <= row.revision ? previous : undefined;
  const variables = await client.query<Snapshot['variables'][number]>(
    'SELECT name, value FROM variable WHERE "collectionId" = $1 AND NOT secret',
    [row.id],
  );
  const rules = await client.query<RuleRow>(
    `SELECT id, version, position, "isDefault", outline, config, "deletedAt" IS NOT NULL AS deleted FROM rule
     WHERE "collectionId" = $1 AND revision > $2 AND ("deletedAt" IS NULL OR $3)`,
    [row.id, base?.revision ?? -1, base !== undefined],
  );
  return { row, base, variables: variables.rows, rules: rules.rows };
}

async function compileRules({
  rules,
  base,
}: Snapshot): Promise<Pick<ServedCollection, 'table' | 'ruleBytes'>> {
  if (base && rules.length === 0) return { table: base.table, ruleBytes: base.ruleBytes };
  const changed = new Set(rules.map(({ id }) => id));
  const compiled = base?.table.rules.filter(({ id }) => !changed.has(id)) ?? [];
  const ruleBytes = new Map(base?.ruleBytes);
  let turnBegan = performance.now();
  for (const rule of rules) {
    ruleBytes.delete(rule.id);
    if (rule.deleted) continue;
    compiled.push(compileRule(readRule(rule), rule));
    ruleBytes.set(rule.id, COMPILED_RULE_BYTES + 2 * (rule.outline.length + rule.config.length));
    // Other collections go on answering while a large one is compiled.
    if (performance.now() - turnBegan > MAX_TURN_MS)
      turnBegan = await yieldTurn().then(() => performance.now());
  }
  return { table: new RuleTable(compiled), ruleBytes };
}
