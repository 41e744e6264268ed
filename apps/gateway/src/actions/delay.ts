import type { Modifiers } from '@understudy/core';
import { hold } from '../exchange/waiting';
import type { Modifier } from './action';

export const delay: Modifier<Modifiers['delay']> = {
  onRequest: (exchange, action) => hold(exchange, action.drawMs(exchange.random)),
};
