import { type WebhookRequest, MASK, Refusal, headerValue, renderWebhook } from '@understudy/core';
import { type Delivery, type DeliveryDetail, attemptSchema } from '@understudy/core/api';
import { variableRowsSchema } from '@understudy/platform/webhooks';
import type { Delivery as DeliveryRow } from '../generated/prisma/client';

/** What a list leaves unread, as it can be large. */
export const CONTENTS = { sealedLetter: true, variables: true } as const;
export type DeliveryOutline = Omit<DeliveryRow, keyof typeof CONTENTS>;

export function presentDelivery(row: DeliveryOutline): Delivery {
  const { id, ruleId, trafficId, method, url, state } = row;
  const attempts = attemptSchema.array().parse(row.attempts);
  return { id, ruleId, trafficId, method, url, state, attempts, createdAt: row.createdAt.getTime() };
}

interface Masks {
  /** The variables that are secret now, whatever they were then. */
  variables: string[];
  headers: string[];
}

/** Renders the message again with masks in place of secrets, which are never opened here. */
export function presentRequest(
  { postmarkedAt, variables }: DeliveryRow,
  outgoing: WebhookRequest,
  masks: Masks,
  maxLength: number,
): DeliveryDetail['request'] {
  if (!postmarkedAt) return null;
  const shown = variableRowsSchema
    .parse(variables)
    .map(({ name, value, secret }): [string, string] => [
      name,
      secret || masks.variables.includes(name) ? MASK : value,
    ]);
  const firstAttempt = { atMs: postmarkedAt.getTime(), variables: new Map(shown), maxLength };
  try {
    const { headers, body } = renderWebhook(outgoing, firstAttempt, { masked: true });
    const names = headers.filter((_, at) => at % 2 === 0).map((name) => name.toLowerCase());
    const hidden = new Set(masks.headers.map((name) => name.toLowerCase()));
    const valueOf = (name: string): string => (hidden.has(name) ? MASK : (headerValue(headers, name) ?? ''));
    return { headers: Object.fromEntries(names.map((name) => [name, valueOf(name)])), body };
  } catch (error) {
    // Too large to render, which its attempt says too.
    if (error instanceof Refusal) return null;
    throw error;
  }
}
