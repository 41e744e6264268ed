import { stringifyJson } from '@understudy/core';
import type { LiveEventName, LivePayloads } from '@understudy/core/api';
import { inBase64 } from '../breakpoints/present-hit';
import type { LiveEvent, Position } from '../feed/listener';

type Framer<Name extends LiveEventName> = (
  event: { name: Name; payload: LivePayloads[Name] },
  at: Position,
) => string;

/** JSON holds no line break, so it is always one `data` line. */
function frame(name: string, data: object, at?: Position): string {
  return `event: ${name}\n${at ? `id: ${at.seq}-${at.update}\n` : ''}data: ${stringifyJson(data)}\n\n`;
}

/** Several of the feed's events share one name here, so the data says which it is. */
function under<Payload>(group: string, fields: (payload: Payload) => object) {
  return ({ name, payload }: { name: string; payload: Payload }): string =>
    frame(group, { event: name, ...fields(payload) });
}

const whole = (payload: object): object => payload;
const itsId = (id: string): object => ({ id });

const FRAMERS: { [Name in LiveEventName]: Framer<Name> } = {
  'traffic:batch': ({ payload }, { update }) =>
    payload.map((entry) => frame('request', entry, { seq: entry.seq, update })).join(''),
  'traffic:update': ({ payload }, at) => frame('request', payload, at),
  'traffic:skipped': ({ name, payload }, at) => frame('traffic', { event: name, ...payload }, at),
  'traffic:clear': under('traffic', (sessionId) => ({ sessionId })),
  'breakpoint:hit': under('breakpoint', inBase64),
  'breakpoint:resumed': under('breakpoint', itsId),
  'breakpoint:timeout': under('breakpoint', itsId),
  'breakpoint:created': under('breakpoints-change', whole),
  'breakpoint:updated': under('breakpoints-change', whole),
  'breakpoint:deleted': under('breakpoints-change', itsId),
  'rule:created': under('rules-change', whole),
  'rule:updated': under('rules-change', whole),
  'rule:toggled': under('rules-change', whole),
  'rule:deleted': under('rules-change', itsId),
  'rules:reordered': under('rules-change', (rules) => ({ rules })),
  'rules:changed': under('rules-change', whole),
  'session:created': under('session', whole),
  'session:updated': under('session', whole),
  'session:deleted': under('session', itsId),
  'websocket:open': under('websocket', whole),
  'websocket:frame': under('websocket', whole),
  'websocket:close': under('websocket', whole),
  'websocket:error': under('websocket', whole),
  'certificate:installed': under('proxy', (host) => ({ host })),
  'app-log': ({ name, payload }) => frame(name, payload),
  'proxy:started': under('proxy', whole),
  'proxy:stopped': under('proxy', () => ({})),
  'proxy:error': under('proxy', (message) => ({ message })),
};

/** `at` is the listener's position once it has the event. */
export function framesOf<Name extends LiveEventName>(event: LiveEvent<Name>, at: Position): string {
  return FRAMERS[event.name](event, at);
}

/** Undefined for an id that no frame had. A `seq` alone will do. */
export function positionIn(lastEventId: string): { seq: number; update: number | undefined } | undefined {
  const [, seq, update] = /^(\d{1,15})(?:-(\d{1,15}))?$/.exec(lastEventId) ?? [];
  if (seq === undefined) return undefined;
  return { seq: Number(seq), update: update === undefined ? undefined : Number(update) };
}
