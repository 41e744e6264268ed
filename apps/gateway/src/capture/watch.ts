import type { Exchange } from '../exchange/exchange';
import type { Trace } from '../traces/trace';

const LEFT = { code: 'CALLER_LEFT', message: 'The caller closed the connection before the answer ended.' };
const STOPPED = { code: 'GATEWAY_STOPPED', message: 'The gateway stopped before the answer ended.' };
const EXPIRED = { code: 'DEADLINE_EXCEEDED', message: 'The caller left when its deadline passed.' };
/** A caller's clock starts before its call arrives, so it gives up a little sooner than ours would. */
const DEADLINE_SLACK_MS = 25;

/** Copies the request's body into its trace, and ends the trace when both directions are done. */
export function watch(exchange: Exchange, trace: Trace, gateway: { isCuttingOff: boolean }): void {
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
      trace.error ??= gateway.isCuttingOff
        ? STOPPED
        : performance.now() > exchange.deadlineAt - DEADLINE_SLACK_MS
          ? EXPIRED
          : LEFT;
      // They come last, so the caller never had them.
      trace.responseTrailers = undefined;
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
