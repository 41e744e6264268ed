import { type ResponseEdit, withNewBody } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import type { Draft } from './draft';

export async function editResponse(exchange: Exchange, draft: Draft, edit: ResponseEdit): Promise<void> {
  const { config, transforms } = exchange.gateway;
  const body = edit.readsResponseBody ? await draft.body() : undefined;
  await draft.revise(edit.apply(draft.head, exchange.templateScope(body), config.limits.jsonDepth));

  if (exchange.call.method === 'HEAD') {
    if (edit.changesBody) draft.forgetLength();
  } else if (edit.transform !== undefined && draft.canHaveBody) {
    const transformed = await transforms.run(exchange, edit.transform, await draft.body());
    if (transformed !== undefined) await draft.revise(withNewBody(draft.head, transformed));
  }
}
