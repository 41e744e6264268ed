import { randomUUID } from 'node:crypto';
import { Body, type CompiledWebhook, Refusal, type Reply, WebhookUrl, headerValue } from '@understudy/core';
import type { SecretBox } from '@understudy/platform/secrets';
import { HOPS_HEADER, sealWebhook } from '@understudy/platform/webhooks';
import type { Exchange } from '../exchange/exchange';

/** The mock that webhooks follow. */
export interface Answer {
  reply: Reply;
  ruleId: string;
  trafficId: string | null;
}

export interface NewDelivery {
  id: string;
  collectionId: string;
  ruleId: string;
  trafficId: string | null;
  method: string;
  url: string;
  sealedLetter: string;
  variableNames: string[];
  delayMs: number;
  nextId: string | null;
}

const MAX_HOPS = 3;

export function newDeliveries(
  exchange: Exchange,
  webhooks: CompiledWebhook[],
  { reply, ruleId, trafficId }: Answer,
  secrets: SecretBox,
): NewDelivery[] {
  const { collection, call } = exchange;
  const hops = hopsOf(exchange);
  const contentType = headerValue(reply.headers, 'content-type') ?? '';
  const scope = exchange.templateScope(new Body(reply.body, contentType, exchange.limits.jsonDepth));
  const credentials = collection.settings.redactHeaders.flatMap(
    (name) => headerValue(call.headers, name.toLowerCase()) ?? [],
  );
  // Ids sort by age, and those of one request by their order.
  const stem = `dlv_${Date.now().toString(36).padStart(9, '0')}${randomUUID().replaceAll('-', '').slice(-16)}`;
  const idAt = (at: number): string => stem + at.toString(36).padStart(2, '0');

  return webhooks.map((webhook, at) => {
    const outgoing = { ...webhook.write(scope, credentials), hops };
    return {
      id: idAt(at),
      collectionId: collection.id,
      ruleId,
      trafficId,
      method: outgoing.method,
      url: new WebhookUrl(outgoing.url).show(collection.plainVariables),
      sealedLetter: sealWebhook(outgoing, secrets),
      variableNames: webhook.variableNames,
      delayMs: webhook.delayMs,
      nextId: at + 1 < webhooks.length ? idAt(at + 1) : null,
    };
  });
}

export function bytesOf(deliveries: NewDelivery[]): number {
  return deliveries.reduce((sum, { sealedLetter }) => sum + sealedLetter.length, 0);
}

function hopsOf({ caller }: Exchange): number {
  const hops = Math.max(0, Number(caller.header(HOPS_HEADER)) || 0);
  if (hops < MAX_HOPS) return hops;
  throw new Refusal('LOOP_DETECTED', `Webhooks have set each other off ${MAX_HOPS} times in a row.`);
}
