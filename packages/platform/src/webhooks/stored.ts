import { type WebhookRequest, webhookRequestSchema } from '@understudy/core';
import { z } from 'zod';
import type { SecretBox } from '../secrets';

/** Rows of `variable`, as a delivery keeps them from its first attempt on. */
export const variableRowsSchema = z.array(
  z.object({ name: z.string(), value: z.string(), secret: z.boolean() }),
);
export type VariableRow = z.infer<typeof variableRowsSchema>[number];

/** It may hold a caller's credentials. */
export function sealWebhook(outgoing: WebhookRequest, secrets: SecretBox): string {
  return secrets.seal(JSON.stringify(outgoing));
}

export function openWebhook(sealed: string, secrets: SecretBox): WebhookRequest {
  return webhookRequestSchema.parse(JSON.parse(secrets.open(sealed)));
}

export function openVariables(rows: VariableRow[], secrets: SecretBox): Map<string, string> {
  return new Map(rows.map(({ name, value, secret }) => [name, secret ? secrets.open(value) : value]));
}

export function plainVariables(rows: VariableRow[]): Map<string, string> {
  return new Map(rows.filter(({ secret }) => !secret).map(({ name, value }) => [name, value]));
}

/** Counts the webhooks that led to a request, so that mocks which call each other back come to an end. */
export const HOPS_HEADER = 'x-understudy-hops';
