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
import { Masking } from '../capture/masking';
import { loopMarkOf } from '../forwarding/loops';
import { readFiles } from './files';
import type { ServedCollection } from './served-collection';
import { type SteeringColumns, readSteering } from './steering';

export interface Revisions {
  id: string;
  revision: number;
  steeringRevision: number;
}

interface CollectionRow extends SteeringColumns {
  orgId: string;
  revision: number;
  targetUrl: string | null;
  settings: string;
  sealedKey: string;
}

type RuleRow = RuleIdentity & StoredRule & { deleted: boolean };

interface Snapshot extends Pick<ServedCollection, 'files' | 'steering'> {
  row: CollectionRow;
  variables: { name: string; value: string; secret: boolean }[];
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
    const { row, variables, files, steering } = snapshot;
    const settings = settingsSchema.parse(JSON.parse(row.settings));
    const plain = new Map(variables.filter(({ secret }) => !secret).map(({ name, value }) => [name, value]));
    const secrets = new Map(
      variables.filter(({ secret }) => secret).map(({ name, value }) => [name, this.secrets.open(value)]),
    );
    return {
      id: row.id,
      orgId: row.orgId,
      revision: row.revision,
      key: this.secrets.open(row.sealedKey),
      loopMark: loopMarkOf(row.id),
      target: row.targetUrl === null ? undefined : parseTarget(row.targetUrl),
      settings,
      plainVariables: plain,
      allVariables: new Map([...plain, ...secrets]),
      masking: new Masking(settings.redactHeaders, [...secrets.values()]),
      files,
      steering,
      ...(await compileRules(snapshot)),
    };
  }

  async revisions(subdomains: string[]): Promise<Map<string, Revisions>> {
    const { rows } = await this.pool.query<Revisions & { subdomain: string }>(
      `SELECT subdomain, id, revision, "steeringRevision" FROM collection
       WHERE subdomain = ANY($1) AND "deletedAt" IS NULL`,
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
    `SELECT id, "orgId", revision, "targetUrl", settings, "sealedKey", "steeringRevision", "sessionsPurgedAt", "activeSession"
     FROM collection WHERE subdomain = $1 AND "deletedAt" IS NULL`,
    [subdomain],
  );
  const [row] = collections.rows;
  if (!row) return undefined;
  // A revision goes down when the database is restored from a backup.
  const base = previous?.id === row.id && previous.revision <= row.revision ? previous : undefined;
  const variables = await client.query<Snapshot['variables'][number]>(
    'SELECT name, value, secret FROM variable WHERE "collectionId" = $1',
    [row.id],
  );
  const rules = await client.query<RuleRow>(
    `SELECT id, key, version, position, "isDefault", outline, config, "deletedAt" IS NOT NULL AS deleted FROM rule
     WHERE "collectionId" = $1 AND revision > $2 AND ("deletedAt" IS NULL OR $3)`,
    [row.id, base?.revision ?? -1, base !== undefined],
  );
  const files = base?.revision === row.revision ? base.files : await readFiles(client, row.id, base?.files);
  const steering = await readSteering(client, row, base?.steering);
  return { row, base, variables: variables.rows, rules: rules.rows, files, steering };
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
