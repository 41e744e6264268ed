import type { Exchange } from '../exchange/exchange';
import type { Trace } from './trace';

/** Copies the request's body into its trace, and ends the trace when both directions are done. */
export function watch(exchange: Exchange, trace: Trace): void {
  const { request, response } = exchange;
  if (trace.requestUnfinished) {
    // Paused first, or the listener would set the body flowing before whatever is to read it is ready.
    request.pause().on('data', (piece: Buffer) => trace.requestBody.add(piece));
    request.on('end', () => {
      trace.requestUnfinished = false;
      trace.changed();
    });
  }

  const end = (): void => {
    trace.durationMs = performance.now() - trace.arrivedAt;
    if (!response.writableFinished) {
      trace.error ??= {
        code: 'CALLER_LEFT',
        message: 'The caller closed the connection before the answer ended.',
      };
    }
    const { socket } = request;
    if (!trace.requestUnfinished || socket.destroyed) {
      // What had arrived and was not yet wanted is still in the stream.
      while (trace.requestUnfinished && request.read() !== null);
      if (request.complete) trace.requestUnfinished = false;
      trace.finish();
      return;
    }
    // An answer can be quicker than the body that it answers.
    const finish = (): void => {
      socket.off('close', finish);
      trace.finish();
    };
    trace.changed();
    request.on('end', finish).resume();
    socket.setMaxListeners(0).on('close', finish);
  };
  // A caller can leave while its collection is being loaded.
  if (exchange.callerLeft) end();
  else exchange.whenOver(end);
}
