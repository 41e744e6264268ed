import { useEffect } from 'react';
import { useOnConnect, useSocket } from '@/data/live';
import { toast } from '@/ui/toast';

/** Has the socket carry traffic while the screen is open. From each `onOpen` on, nothing is missed. */
export function useTrafficStream(onOpen?: () => void): void {
  const socket = useSocket();
  useOnConnect(() => {
    socket.emit('traffic:subscribe', {}, (answer) => {
      if (!answer.ok) toast.failed(`New traffic will not appear by itself. ${answer.error.message}`);
      onOpen?.();
    });
  });
  useEffect(() => {
    return () => {
      if (socket.connected) socket.emit('traffic:unsubscribe');
    };
  }, [socket]);
}
