import { type Modifiers, drawLatencyMs } from '@understudy/core';
import { hold } from '../exchange/waiting';
import type { Modifier } from './action';

export const throttle: Modifier<Modifiers['throttle']> = {
  async onRequest(exchange, { bytesPerSecond, latency }) {
    exchange.held.take(exchange);
    exchange.bytesPerSecond = Math.min(exchange.bytesPerSecond, bytesPerSecond);
    if (latency) await hold(exchange, drawLatencyMs(latency, exchange.random));
  },
};
