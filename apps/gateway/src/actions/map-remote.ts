import type { Answers } from '@understudy/core';
import { forward } from '../forwarding/forward';
import type { Answerer } from './registry';

export const mapRemote: Answerer<Answers['map-remote']> = (exchange, action, { readsResponseBody }) => {
  exchange.onward = action.redirect(exchange.onward, () => exchange.templateScope());
  return forward(exchange, { willDecode: readsResponseBody, preserveHost: action.preserveHost });
};
