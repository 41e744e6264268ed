import { type CompiledBreakpoint, type RuleTable, compileBreakpoint, readBreakpoint } from '@understudy/core';
import { type Queryable, queryPrepared } from '@understudy/platform/database';

export interface ServedSession {
  epoch: number;
  seed: string | null;
  strict: boolean;
  offline: boolean;
  /** Set for an ephemeral one. */
  scratch?: RuleTable;
}

/** The sessions and breakpoints. They change while tests run, and have a revision of their own so as not to count as a change of rules. */
export interface Controls {
  revision: number;
  activeSession: string;
  /** Only the ordinary ones that the API has made or changed. */
  sessions: ReadonlyMap<string, ServedSession>;
  /** The enabled ones, oldest first. */
  breakpoints: readonly CompiledBreakpoint[];
}

export interface ControlColumns {
  id: string;
  steeringRevision: number;
  sessionsPurgedAt: number;
  activeSession: string;
}

export async function readControls(
  client: Queryable,
  { id, steeringRevision: revision, sessionsPurgedAt, activeSession }: ControlColumns,
  inHand: Controls | undefined,
): Promise<Controls> {
  if (inHand?.revision === revision) return inHand;
  const base =
    inHand && inHand.revision >= sessionsPurgedAt && inHand.revision < revision ? inHand : undefined;
  const changed = await queryPrepared<ServedSession & { name: string }>(
    client,
    'SELECT name, epoch, seed, strict, offline FROM session WHERE "collectionId" = $1 AND revision > $2',
    [id, base?.revision ?? 0],
  );
  const sessions = new Map(base?.sessions);
  for (const { name, ...session } of changed) sessions.set(name, session);

  const stored = await queryPrepared<{ id: string; definition: string }>(
    client,
    'SELECT id, definition FROM breakpoint WHERE "collectionId" = $1 ORDER BY id',
    [id],
  );
  const breakpoints = stored.flatMap((row) => {
    const definition = readBreakpoint(row.definition);
    return definition.enabled ? [compileBreakpoint(row.id, definition)] : [];
  });
  return { revision, activeSession, sessions, breakpoints };
}
