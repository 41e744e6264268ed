import type { Answers } from '@understudy/core';
import { forward } from '../forwarding/forward';
import { editResponse } from '../replies/edit-response';
import type { Answerer } from './registry';

export const proxy: Answerer<Answers['proxy']> = (exchange, { shape }, { readsResponseBody }) => {
  const willDecode = readsResponseBody || (shape?.needsBody ?? false);
  const forwarding = forward(exchange, { willDecode, preserveHost: false });
  if (!shape) return forwarding;
  return forwarding.then((draft) => editResponse(exchange, draft, shape).then(() => draft));
};
