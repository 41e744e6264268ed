import { type ResponseEdit, streamsResponse, withNewBody, withoutHeaders } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import type { Draft } from '../replies/draft';
import type { Transforms } from '../transforms/transforms';

/** Call it before the request is forwarded. */
export function prepareForEdit(exchange: Exchange, edit: ResponseEdit): void {
  const { onward } = exchange;
  if (edit.needsWhole)
    exchange.onward = { ...onward, headers: withoutHeaders(onward.headers, ['range', 'if-range']) };
}

export async function editResponse(
  exchange: Exchange,
  draft: Draft,
  edit: ResponseEdit,
  transforms: Transforms,
): Promise<void> {
  const body = edit.readsResponseBody ? await draft.body() : undefined;
  await draft.revise(
    edit.apply(
      draft.head,
      exchange.templateScope(body),
      exchange.limits.jsonDepth,
      streamsResponse(exchange.rpc?.method),
    ),
  );

  if (exchange.call.method === 'HEAD') {
    if (edit.changesBody) draft.forgetLength();
  } else if (edit.transform !== undefined && draft.canHaveBody) {
    const transformed = await transforms.run(exchange, edit.transform, await draft.body());
    if (transformed !== undefined) await draft.revise(withNewBody(draft.head, transformed));
  }
}
