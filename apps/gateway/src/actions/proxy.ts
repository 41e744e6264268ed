import type { Answers } from '@understudy/core';
import { forward } from '../forwarding/forward';
import { editResponse } from '../replies/edit-response';
import type { Answerer } from './registry';

export const proxy: Answerer<Answers['proxy']> = async (exchange, { shape }, { readsResponseBody }) => {
  const willDecode = readsResponseBody || (shape?.needsBody ?? false);
  const draft = await forward(exchange, { willDecode, preserveHost: false });
  if (shape) await editResponse(exchange, draft, shape);
  return draft;
};
