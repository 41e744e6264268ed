import type { Exchange } from '../exchange/exchange';
import type { Trace } from '../traces/trace';

/** Copies the request's body into its trace, and ends the trace when both directions are done. */
export function watch(exchange: Exchange, trace: Trace): void {
  const { caller } = exchange;
  if (trace.requestUnfinished) {
    // Paused first, or the listener would set the body flowing before whatever is to read it is ready.
    caller.body.pause().on('data', (piece: Buffer) => trace.addRequestPiece(piece));
    caller.body.on('end', () => {
      trace.requestUnfinished = false;
      trace.changed();
    });
  }

  const end = (): void => {
    trace.durationMs = performance.now() - trace.arrivedAt;
    if (!caller.isAnswered) {
      trace.error ??= {
        code: 'CALLER_LEFT',
        message: 'The caller closed the connection before the answer ended.',
      };
    }

    if (!trace.requestUnfinished || caller.isGone) {
      // What had arrived and was not yet wanted is still in the stream.
      while (trace.requestUnfinished && caller.body.read() !== null);
      if (caller.isComplete) trace.requestUnfinished = false;
      trace.finish();
      return;
    }
    // An answer can be quicker than the body that it answers.
    const finish = (): void => {
      callOff();
      trace.finish();
    };
    trace.changed();
    const callOff = caller.connection.onClose(finish);
    caller.body.on('end', finish).on('close', finish).resume();
  };
  // A caller can leave while its collection is being loaded.
  if (exchange.callerLeft) end();
  else exchange.whenOver(end);
}
