import { z } from 'zod';
import { parseJson } from '../json/parse';
import { compilePath } from '../match/path-pattern';
import { Site } from '../rules/site';
import type { Slot } from '../templates/parse-template';
import type { Evaluate, TemplatePlace, TemplateScope } from '../templates/placeholders';
import { scopeWithoutCall } from './late-input';
import { type Message, MessageTemplate } from './message-template';
import { webhookSchema } from './schema';
import { MASK } from './webhook-url';

/** A stored format: one webhook as its rule had it, with what it took from the exchange and nothing more. */
export const webhookRequestSchema = z.object({
  url: z.string(),
  method: z.string(),
  headers: z.record(z.string(), z.union([z.string(), z.array(z.string())])),
  body: z.string(),
  template: z.boolean(),
  pathNames: z.array(z.string()),
  /** For each placeholder in turn; null for one that waits for the first attempt. */
  values: z.array(z.object({ json: z.string().optional(), hidden: z.boolean().optional() }).nullable()),
  /** Credentials of the request that a Handlebars template wrote into the text. */
  hidden: z.array(z.string()).optional(),
  retryDelaysMs: z.array(z.number()),
  signature: webhookSchema.shape.signature,
  /** How many webhooks led to the request that this one follows. */
  hops: z.number(),
});
export type WebhookRequest = z.infer<typeof webhookRequestSchema>;

/** What the first attempt fixes, so that every later one has the same bytes. */
export interface FirstAttempt {
  atMs: number;
  variables: ReadonlyMap<string, string>;
  maxLength: number;
}

const ANY_PATH = compilePath('*');

export function webhookPlace(path: TemplatePlace['path']): TemplatePlace {
  return { path, bodies: ['request', 'response'], forbiddenVariables: undefined };
}

/** `masked` hides the credentials that came from the request. */
export function renderWebhook(
  outgoing: WebhookRequest,
  firstAttempt: FirstAttempt,
  { masked = false } = {},
): Message {
  const place = outgoing.template ? webhookPlace({ ...ANY_PATH, names: outgoing.pathNames }) : undefined;
  const template = new MessageTemplate(outgoing, place, new Site());
  const settled = new Map<Slot, Evaluate>();
  template.slots.forEach((slot, at) => {
    const value = outgoing.values[at];
    if (!value) return;
    const { json, hidden } = value;
    settled.set(slot, () => {
      if (masked && hidden) return MASK;
      return json === undefined ? undefined : parseJson(json);
    });
  });
  const scope = scopeWithoutCall(firstAttempt.atMs, firstAttempt.variables);
  const { headers, body } = template.render({ ...scope, maxLength: firstAttempt.maxLength, settled });
  const shown = (text: string): string =>
    (masked ? (outgoing.hidden ?? []) : []).reduce((rest, secret) => rest.replaceAll(secret, MASK), text);
  return { headers: headers.map(shown), body: shown(body) };
}

export interface CompiledWebhook {
  delayMs: number;
  /** Those of the URL and of the signature, which each attempt reads afresh, and those of the message. */
  variableNames: string[];
  readsRequestBody: boolean;
  /** Takes what the templates need from an exchange. A value among `credentials` is marked, never to be shown. */
  write(scope: TemplateScope, credentials: readonly string[]): Omit<WebhookRequest, 'hops'>;
}
