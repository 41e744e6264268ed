import { once } from 'node:events';
import http from 'node:http';
import { io } from 'socket.io-client';
import type { Json } from '../support/api';
import { eventually } from '../support/wait';

const closers: (() => unknown)[] = [];

/** For `afterEach`. */
export function closeListeners() {
  for (const close of closers.splice(0)) close();
}

/** All that a listener has heard, in order. */
function hearing() {
  const heard: { name: string; payload: Json; id?: string }[] = [];
  const all = (name: string): Json[] =>
    heard.filter((event) => event.name === name).map(({ payload }) => payload);
  const taken = new Map<string, number>();
  return {
    heard,
    all,
    /** The first of this name that no earlier call has given. */
    async next(name: string): Promise<Json> {
      const at = taken.get(name) ?? 0;
      taken.set(name, at + 1);
      await eventually(() => expect(heard.filter((event) => event.name === name).length).toBeGreaterThan(at));
      return all(name)[at];
    },
  };
}

/** A plain socket.io-client. Rejects with the server's reason if it is refused. */
export async function openSocket(url: string, auth: object, options = {}) {
  const socket = io(url, { auth, forceNew: true, reconnection: false, ...options });
  closers.push(() => socket.close());
  const log = hearing();
  socket.onAny((name, payload) => log.heard.push({ name, payload }));
  socket.on('disconnect', (reason) => log.heard.push({ name: 'disconnect', payload: reason }));
  await new Promise<void>((resolve, reject) => socket.on('connect', resolve).on('connect_error', reject));
  const entries = (): Json[] => log.all('traffic:batch').flat();
  return {
    ...log,
    socket,
    entries,
    paths: () => entries().map(({ path }) => path),
    ask: (name: string, ...payload: unknown[]): Promise<Json> => socket.emitWithAck(name, ...payload),
  };
}

export async function openStream(url: string, token: string, headers = {}) {
  const request = http.get(url, { agent: false, headers: { authorization: `Bearer ${token}`, ...headers } });
  closers.push(() => request.destroy());
  const [response] = await once(request, 'response');
  const log = hearing();
  let text = '';
  response.setEncoding('utf8').on('data', (chunk: string) => {
    const frames = (text + chunk).split('\n\n');
    text = frames.pop() ?? '';
    for (const frame of frames) {
      const field = (name: string) => new RegExp(`^${name}: (.*)$`, 'm').exec(frame)?.[1];
      const name = field('event');
      if (name) log.heard.push({ name, payload: JSON.parse(field('data') ?? ''), id: field('id') });
    }
  });
  response.on('error', () => undefined).on('close', () => log.heard.push({ name: 'close', payload: null }));
  return {
    ...log,
    response,
    close: () => request.destroy(),
    paths: () => log.all('request').map(({ path }) => path),
  };
}
