import type { Exchange } from '../exchange/exchange';

/** When the response's last byte was handed to the system; undefined if the caller left before that. */
export function whenWritten(exchange: Exchange): Promise<number | undefined> {
  let writtenAtMs: number | undefined;
  // The clock rounds down, and a webhook is never early.
  exchange.caller.onDelivered(() => (writtenAtMs = Date.now() + 1));
  return new Promise((resolve) => {
    // A turn later, so that whoever wrote the response has had their say.
    const over = (): void => void setImmediate(() => resolve(writtenAtMs));
    if (exchange.callerLeft) over();
    else exchange.whenOver(over);
  });
}
