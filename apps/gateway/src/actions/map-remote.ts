import type { Answers } from '@understudy/core';
import type { Forwarder } from '../forwarding/forwarder';
import type { Answerer } from './action';

export const mapRemote: Answerer<Answers['map-remote'], { forwarder: Forwarder }> = (
  exchange,
  action,
  { readsResponseBody },
  { forwarder },
) => {
  exchange.onward = action.redirect(exchange.onward, () => exchange.templateScope());
  return forwarder.forward(exchange, {
    willDecode: readsResponseBody,
    preserveHost: action.preserveHost,
    dropsPath: !action.preservePath,
  });
};
