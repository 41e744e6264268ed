import { CallerLeft, type Exchange } from './exchange';

/** Resolves once `afterMs` have passed since the request arrived, and never before. */
export function waitUntil(exchange: Exchange, afterMs: number): Promise<void> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    // Timers count in whole milliseconds from a cached time, so one can fire a little early.
    const check = (): void => {
      const leftMs = exchange.arrivedAt + afterMs - performance.now();
      timer = leftMs > 0 ? setTimeout(check, Math.ceil(leftMs)) : undefined;
      if (!timer) resolve();
    };
    exchange.whenOver(() => {
      if (!timer) return;
      clearTimeout(timer);
      reject(new CallerLeft());
    });
    check();
  });
}

/** The wait before an answer that the gateway makes itself, and that so has no use for more of the request. */
export function holdAnswer(exchange: Exchange, afterMs: number): Promise<void> {
  exchange.gateway.held.take(exchange);
  // A socket that nobody reads does not notice that its caller has left.
  exchange.request.resume();
  return waitUntil(exchange, afterMs);
}
