import type {
  ClientEvents,
  LiveEventName,
  LivePayloads,
  ServerEvents,
  SocketAuth,
} from '@understudy/core/api';
import { type ReactNode, createContext, use, useEffect, useEffectEvent, useState } from 'react';
import { type Socket, io } from 'socket.io-client';
import { api } from './api';
import { refresh } from './query-client';

export type LiveSocket = Socket<ServerEvents, ClientEvents>;
export type LiveStatus = 'connecting' | 'live' | 'lost';

const RETRY_MS = 3000;

const SocketContext = createContext<LiveSocket | undefined>(undefined);
const StatusContext = createContext<LiveStatus>('connecting');

/** One connection for the open collection. It carries no traffic until a screen sends `traffic:subscribe`. */
export function LiveProvider({
  collectionId,
  children,
}: {
  collectionId: string;
  children: ReactNode;
}): ReactNode {
  const [status, setStatus] = useState<LiveStatus>('connecting');
  const [socket] = useState((): LiveSocket => {
    const auth: SocketAuth = { collection: collectionId, traffic: false };
    return io({
      auth,
      autoConnect: false,
      forceNew: true,
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
      reconnectionDelay: 300,
      reconnectionDelayMax: RETRY_MS,
    });
  });

  useEffect(() => {
    let retry: ReturnType<typeof setTimeout> | undefined;
    let wasLost = false;
    const onPause = (): void => void refresh(api.collections);
    const onConnect = (): void => {
      setStatus('live');
      // It may have been paused or resumed unheard.
      if (wasLost) onPause();
    };
    const onLoss = (): void => {
      wasLost = true;
      setStatus('lost');
      if (socket.active) return;
      // The server turned us away, which Socket.IO does not retry. These show why, if it is for good.
      void refresh(api.accounts.me, api.collections.list);
      retry = setTimeout(() => socket.connect(), RETRY_MS);
    };
    socket.on('connect', onConnect).on('disconnect', onLoss).on('connect_error', onLoss);
    socket.on('proxy:started', onPause).on('proxy:stopped', onPause).connect();
    return () => {
      clearTimeout(retry);
      socket.off('connect', onConnect).off('disconnect', onLoss).off('connect_error', onLoss);
      socket.off('proxy:started', onPause).off('proxy:stopped', onPause).disconnect();
    };
  }, [socket]);

  return (
    <SocketContext value={socket}>
      <StatusContext value={status}>{children}</StatusContext>
    </SocketContext>
  );
}

export const useLiveStatus = (): LiveStatus => use(StatusContext);

export function useSocket(): LiveSocket {
  const socket = use(SocketContext);
  if (!socket) throw new Error('Only the screens of a collection have a live connection.');
  return socket;
}

export function useLiveEvent<Name extends LiveEventName>(
  name: Name,
  handle: (payload: LivePayloads<ArrayBuffer>[Name]) => void,
): void {
  const socket = useSocket();
  const onEvent = useEffectEvent(handle);
  useEffect(() => {
    // Socket.IO's types cannot follow a name that is generic.
    const listener = (sent: string, payload: LivePayloads<ArrayBuffer>[Name]): void => {
      if (sent === name) onEvent(payload);
    };
    socket.onAny(listener);
    return () => void socket.offAny(listener);
  }, [socket, name]);
}

/** Runs now if the connection is up, and each time it comes up: subscribe, and load what was missed, here. */
export function useOnConnect(handle: () => void): void {
  const socket = useSocket();
  const onConnect = useEffectEvent(handle);
  useEffect(() => {
    const listener = (): void => onConnect();
    if (socket.connected) listener();
    socket.on('connect', listener);
    return () => void socket.off('connect', listener);
  }, [socket]);
}
