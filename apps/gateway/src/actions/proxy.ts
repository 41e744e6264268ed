import type { Answers } from '@understudy/core';
import type { Forwarder } from '../forwarding/forwarder';
import type { Transforms } from '../transforms/transforms';
import { editResponse, prepareForEdit } from './edit-response';
import type { Answerer } from './action';

export const proxy: Answerer<Answers['proxy'], { forwarder: Forwarder; transforms: Transforms }> = (
  exchange,
  { shape },
  { readsResponseBody },
  { forwarder, transforms },
) => {
  const willDecode = readsResponseBody || (shape?.needsBody ?? false);
  if (shape) prepareForEdit(exchange, shape);
  const forwarding = forwarder.forward(exchange, { willDecode, preserveHost: false });
  if (!shape) return forwarding;
  return forwarding.then((draft) => editResponse(exchange, draft, shape, transforms).then(() => draft));
};
