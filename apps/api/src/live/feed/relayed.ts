import type { LiveEventName } from '@understudy/core/api';
import type { CollectionEvent } from '@understudy/platform/live';
import type { Transaction } from '../../database/database';
import { findScratchRule, presentScratch } from '../../ephemeral/scratch-rules';
import { framesTold, milestoneTold } from '../../frames/frame-events';
import { linesTold } from '../../logs/logs.service';
import { readCollection, sessionById } from '../../traffic/sessions/find-session';
import { presentBreakpoint } from '../breakpoints/breakpoints.service';
import { type LiveEvent, liveEvent } from './listener';

/** Undefined if the thing is gone. */
type Read = (
  db: Transaction,
  word: CollectionEvent,
) => Promise<LiveEvent | LiveEvent[] | undefined> | LiveEvent;

const itsId =
  (
    name:
      'traffic:clear' | 'session:deleted' | 'rule:deleted' | 'breakpoint:deleted' | 'certificate:installed',
  ): Read =>
  (_db, { id }) => ({ name, payload: id });

const itsSession =
  (name: 'session:created' | 'session:updated'): Read =>
  async (db, word) => {
    const payload = await sessionById(db, word, word.id);
    return payload && { name, payload };
  };

/** Other rules are told of by the collection's revision. */
const itsScratchRule =
  (name: 'rule:created' | 'rule:updated' | 'rule:toggled'): Read =>
  async (db, word) => {
    const row = await findScratchRule(db, word, word.id);
    return row ? liveEvent(name, presentScratch(row)) : undefined;
  };

const itsBreakpoint =
  (name: 'breakpoint:created' | 'breakpoint:updated'): Read =>
  async (db, { collectionId, id }) => {
    const row = await db.breakpoint.findFirst({ where: { collectionId, id } });
    return row ? { name, payload: presentBreakpoint(row) } : undefined;
  };

/** The events that any process can raise with `tellListeners`, and how each gets its payload. */
export const RELAYED: Partial<Record<string, Read>> = {
  'traffic:clear': itsId('traffic:clear'),
  'session:created': itsSession('session:created'),
  'session:updated': itsSession('session:updated'),
  'session:deleted': itsId('session:deleted'),
  'rule:created': itsScratchRule('rule:created'),
  'rule:updated': itsScratchRule('rule:updated'),
  'rule:toggled': itsScratchRule('rule:toggled'),
  'rule:deleted': itsId('rule:deleted'),
  'rules:changed': async (db, word) =>
    liveEvent('rules:changed', { revision: (await readCollection(db, word)).revision }),
  'breakpoint:created': itsBreakpoint('breakpoint:created'),
  'breakpoint:updated': itsBreakpoint('breakpoint:updated'),
  'breakpoint:deleted': itsId('breakpoint:deleted'),
  'certificate:installed': itsId('certificate:installed'),
  'websocket:open': milestoneTold,
  'websocket:frame': framesTold,
  'websocket:close': milestoneTold,
  'websocket:error': milestoneTold,
  'app-log': async (db, { collectionId, id }) =>
    (await linesTold(db, collectionId, id)).map((line) => liveEvent('app-log', line)),
} satisfies Partial<Record<LiveEventName, Read>>;
