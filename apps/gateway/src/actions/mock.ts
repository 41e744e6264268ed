import { type Mock, type Reply, drawFloorMs, drawLatencyMs } from '@understudy/core';
import { holdAnswer } from '../exchange/waiting';
import { type FramedReply, frame, sendWhole } from '../exchange/whole-reply';
import type { Answerer } from './registry';

/** A mock with no placeholder is framed once, and its bytes live as long as its rule. */
const framedConstants = new WeakMap<Reply, FramedReply>();

export const mock: Answerer<Mock> = async (exchange, action, floor) => {
  exchange.inviteBody();
  const reply = action.constant ?? action.render(exchange.templateScope());
  let framed = framedConstants.get(reply);
  if (!framed) {
    framed = await frame(reply);
    if (action.constant) framedConstants.set(reply, framed);
  }

  const waitMs = Math.max(
    action.latency ? drawLatencyMs(action.latency, Math.random) : 0,
    floor ? drawFloorMs(floor, typeof reply.body === 'string' ? reply.body : '', Math.random) : 0,
  );
  if (waitMs > 0) await holdAnswer(exchange, waitMs);
  const owed =
    action.webhooks &&
    (await exchange.gateway.webhooks.store(exchange, action.webhooks, {
      reply,
      ruleId: exchange.collection.table.rules.find((rule) => rule.action === action)?.id ?? '',
      trafficId: null,
    }));
  sendWhole(exchange, framed);
  owed?.answered();
};
