import { type Answers, type CompiledWebhook, type Reply, drawLatencyMs } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import { findFile, replyWithFile } from '../files/find-file';
import type { Draft } from '../replies/draft';
import { WholeReply } from '../replies/whole-reply';
import type { Answerer, Outlook } from './registry';

type Mock = Answers['mock'];

/** A mock with no placeholder is framed once, and its bytes live as long as its rule. */
const framedConstants = new WeakMap<Reply, WholeReply>();

export const mock: Answerer<Mock> = (exchange, action, outlook) => {
  exchange.drainBody();
  const reply = action.constant ?? action.render(exchange.templateScope());
  const framed = framedConstants.get(reply);
  if (framed) return draftOf(exchange, action, framed, outlook);
  return frame(exchange, action, reply).then((whole) => draftOf(exchange, action, whole, outlook));
};

async function frame(exchange: Exchange, { file, constant }: Mock, reply: Reply): Promise<WholeReply> {
  if (file) return replyWithFile(reply, await findFile(exchange, file));
  const whole = await WholeReply.of(reply);
  if (constant) framedConstants.set(reply, whole.shared());
  return whole;
}

function draftOf(
  exchange: Exchange,
  { latency, webhooks }: Mock,
  whole: WholeReply,
  { ruleId }: Outlook,
): Draft {
  const draft = whole.draftFor(exchange);
  if (latency) draft.latencyMs = drawLatencyMs(latency, exchange.random);
  if (webhooks) followWith(webhooks, exchange, draft, ruleId);
  return draft;
}

function followWith(webhooks: CompiledWebhook[], exchange: Exchange, draft: Draft, ruleId: string): void {
  draft.aroundSending = async (send) => {
    // Webhooks quote the response as the caller gets it. Bytes that are not what their headers say quote as nothing.
    const reply = { ...draft.head, body: await draft.content().catch(() => '') };
    const trafficId = exchange.trace ? exchange.id : null;
    const owed = await exchange.gateway.webhooks.store(exchange, webhooks, { reply, ruleId, trafficId });
    await send();
    owed.answered();
  };
}
