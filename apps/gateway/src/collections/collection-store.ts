import { createHash } from 'node:crypto';
import {
  type RuleIdentity,
  RuleTable,
  type StoredRule,
  compileRule,
  parseTarget,
  readRule,
  settingsSchema,
} from '@understudy/core';
import { type Pool, type Queryable, inTransaction, queryPrepared } from '@understudy/platform/database';
import type { SecretBox } from '@understudy/platform/secrets';
import { Masking } from '../traces/masking';

import { bytesOfRule, inTurns } from './compiling';
import {
  CHECKSUM,
  NO_SESSIONS,
  type SessionChanges,
  checksumOf,
  readSessions,
  staleNames,
  withChanges,
} from './ephemeral-sessions';
import { readFiles, servicesIn } from './files';
import type { ServedCollection } from './served-collection';
import { type ControlColumns, readControls } from './controls';

export interface Wanted {
  /** All that has changed, dormant sessions aside. */
  all: boolean;
  /** These ephemeral sessions, even if they are dormant. */
  sessions: string[];
}

export interface Revisions {
  id: string;
  revision: number;
  steeringRevision: number;
  /** Of its ephemeral sessions. */
  checksum: number;
}

interface CollectionRow extends ControlColumns {
  orgId: string;
  revision: number;
  targetUrl: string | null;
  settings: string;
  sealedKey: string;
  checksum: number;
  variables: { name: string; value: string; secret: boolean }[] | null;
}

type RuleRow = RuleIdentity & StoredRule & { deleted: boolean };

interface Snapshot extends Pick<ServedCollection, 'files' | 'controls'> {
  row: CollectionRow;
  sessions: SessionChanges;
  /** Those that changed after `base`, or all of them. */
  rules: RuleRow[];
  base: ServedCollection | undefined;
}

/** One snapshot, so that a table never holds half of a change. */
const ONE_MOMENT = 'BEGIN ISOLATION LEVEL REPEATABLE READ';

/** Reads collections from the database. Given the copy in hand, it reads and compiles only what changed. */
export class CollectionStore {
  constructor(
    private readonly pool: Pool,
    private readonly secrets: SecretBox,
  ) {}

  async load(
    subdomain: string,
    previous: ServedCollection | undefined,
    { all, sessions }: Wanted,
  ): Promise<ServedCollection | undefined> {
    const loaded = all || !previous ? await this.loadAll(subdomain, previous) : previous;
    if (!loaded || sessions.length === 0) return loaded;
    const changes = await readSessions(this.pool, loaded.id, sessions, loaded.ephemeral);
    // Otherwise a session may have been activated, and its rules must not be missed on their way to the table.
    return changes.revision === loaded.revision && changes.steeringRevision === loaded.controls.revision
      ? { ...loaded, ephemeral: await withChanges(loaded.ephemeral, changes) }
      : this.loadAll(subdomain, loaded);
  }

  async revisions(subdomains: string[]): Promise<Map<string, Revisions>> {
    const rows = await queryPrepared<Revisions & { subdomain: string }>(
      this.pool,
      `SELECT subdomain, id, revision, "steeringRevision", ${CHECKSUM} AS checksum FROM collection c
       WHERE subdomain = ANY($1) AND "deletedAt" IS NULL`,
      [subdomains],
    );
    return new Map(rows.map((row) => [row.subdomain, row]));
  }

  private async loadAll(
    subdomain: string,
    previous: ServedCollection | undefined,
  ): Promise<ServedCollection | undefined> {
    const snapshot = await inTransaction(
      this.pool,
      (client) => readSnapshot(client, subdomain, previous),
      ONE_MOMENT,
    );
    return snapshot && this.compile(snapshot);
  }

  private async compile(snapshot: Snapshot): Promise<ServedCollection> {
    const { row, base, files, controls, sessions } = snapshot;
    const variables = row.variables ?? [];
    const { table, ruleBytes } = await compileRules(snapshot);
    const sizes = [...ruleBytes.values(), ...[...files.values()].map(({ bytes }) => bytes.length)];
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
      fingerprint: createHash('sha256').update(row.id).digest('hex').slice(0, 12),
      target: row.targetUrl === null ? undefined : parseTarget(row.targetUrl),
      settings,
      plainVariables: plain,
      allVariables: new Map([...plain, ...secrets]),
      masking: new Masking(settings.redactHeaders, [...secrets.values()]),
      files,
      services: await servicesIn(files, base),
      controls,
      ephemeral: await withChanges(base?.ephemeral ?? NO_SESSIONS, sessions),
      table,
      ruleBytes,
      bytes: sizes.reduce((a, b) => a + b, 0),
    };
  }
}

async function readSnapshot(
  client: Queryable,
  subdomain: string,
  previous: ServedCollection | undefined,
): Promise<Snapshot | undefined> {
  const collections = await queryPrepared<CollectionRow>(
    client,
    `SELECT id, "orgId", revision, "targetUrl", settings, "sealedKey", "steeringRevision", "sessionsPurgedAt", "activeSession",
       ${CHECKSUM} AS checksum, (SELECT json_agg(v) FROM variable v WHERE "collectionId" = c.id) AS variables
     FROM collection c WHERE subdomain = $1 AND "deletedAt" IS NULL`,
    [subdomain],
  );
  const [row] = collections;
  if (!row) return undefined;
  // A revision goes down when the database is restored from a backup.
  const base = previous?.id === row.id && previous.revision <= row.revision ? previous : undefined;
  const rules = await queryPrepared<RuleRow>(
    client,
    `SELECT id, key, version, position, "isDefault", outline, config, "deletedAt" IS NOT NULL AS deleted FROM rule
     WHERE "collectionId" = $1 AND revision > $2 AND ("deletedAt" IS NULL OR $3)`,
    [row.id, base?.revision ?? -1, base !== undefined],
  );
  const files = base?.revision === row.revision ? base.files : await readFiles(client, row.id, base?.files);
  const controls = await readControls(client, row, base?.controls);
  const held = base?.ephemeral ?? NO_SESSIONS;
  const sessions =
    row.checksum === checksumOf(held)
      ? { names: [], found: [] }
      : await readSessions(client, row.id, await staleNames(client, row.id, held), held);
  return { row, base, rules, files, controls, sessions };
}

async function compileRules({
  rules,
  base,
}: Snapshot): Promise<Pick<ServedCollection, 'table' | 'ruleBytes'>> {
  if (base && rules.length === 0) return { table: base.table, ruleBytes: base.ruleBytes };
  const changed = new Set(rules.map(({ id }) => id));
  const compiled = base?.table.rules.filter(({ id }) => !changed.has(id)) ?? [];
  const ruleBytes = new Map(base?.ruleBytes);
  const pause = inTurns();
  for (const rule of rules) {
    ruleBytes.delete(rule.id);
    if (rule.deleted) continue;
    compiled.push(compileRule(readRule(rule), rule));
    ruleBytes.set(rule.id, bytesOfRule(rule));
    await pause();
  }
  return { table: new RuleTable(compiled), ruleBytes };
}
