import { type MinResponseTime, drawFloorMs } from '@understudy/core';
import type { Exchange } from './exchange';

/** Waits until a time on the clock of `performance.now()`, and never less. It counts as injected. */
export async function waitUntil(exchange: Exchange, time: number): Promise<void> {
  // Timers count in whole milliseconds from a cached time, so one can fire a little early.
  for (let now = performance.now(); now < time; now = exchange.resumedAt) {
    try {
      await exchange.wait<undefined>((resolve) => {
        const timer = setTimeout(() => resolve(undefined), Math.ceil(time - now));
        return () => clearTimeout(timer);
      });
    } finally {
      exchange.resumedAt = performance.now();
      exchange.trace?.spend('injected', exchange.resumedAt - now);
    }
  }
}

/** Takes a place among the collection's held requests, and waits `ms` on from the arrival or the latest wait. */
export async function hold(exchange: Exchange, ms: number): Promise<void> {
  if (ms <= 0) return;
  exchange.held.take(exchange);
  // Moved on even if that time has passed, or the next wait would count the same time again.
  exchange.resumedAt += ms;
  await waitUntil(exchange, exchange.resumedAt);
}

/** Waits for whatever is left of a floor, which is counted from the request's arrival. */
export async function reachFloor(exchange: Exchange, floor: MinResponseTime, text: string): Promise<void> {
  exchange.held.take(exchange);
  await waitUntil(exchange, exchange.arrivedAt + drawFloorMs(floor, text, exchange.random));
}
