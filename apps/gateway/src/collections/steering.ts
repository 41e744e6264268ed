import { type CompiledBreakpoint, compileBreakpoint, readBreakpoint } from '@understudy/core';
import type { Pool } from '@understudy/platform/database';

export interface ServedSession {
  epoch: number;
  seed: string | null;
}

/** What changes while tests run, and has a revision of its own so that it does not count as a change of rules. */
export interface Steering {
  revision: number;
  activeSession: string;
  /** Only those that have a seed or were ever reset. */
  sessions: ReadonlyMap<string, ServedSession>;
  /** The enabled ones, oldest first. */
  breakpoints: readonly CompiledBreakpoint[];
}

export interface SteeringColumns {
  id: string;
  steeringRevision: number;
  sessionsPurgedAt: number;
  activeSession: string;
}

export async function readSteering(
  client: Pick<Pool, 'query'>,
  { id, steeringRevision: revision, sessionsPurgedAt, activeSession }: SteeringColumns,
  inHand: Steering | undefined,
): Promise<Steering> {
  if (inHand?.revision === revision) return inHand;
  const base =
    inHand && inHand.revision >= sessionsPurgedAt && inHand.revision < revision ? inHand : undefined;
  const changed = await client.query<ServedSession & { name: string }>(
    'SELECT name, epoch, seed FROM session WHERE "collectionId" = $1 AND revision > $2',
    [id, base?.revision ?? 0],
  );
  const sessions = new Map(base?.sessions);
  for (const { name, ...session } of changed.rows) sessions.set(name, session);

  const stored = await client.query<{ id: string; definition: string }>(
    'SELECT id, definition FROM breakpoint WHERE "collectionId" = $1 ORDER BY id',
    [id],
  );
  const breakpoints = stored.rows.flatMap((row) => {
    const definition = readBreakpoint(row.definition);
    return definition.enabled ? [compileBreakpoint(row.id, definition)] : [];
  });
  return { revision, activeSession, sessions, breakpoints };
}
