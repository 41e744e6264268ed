import { z } from 'zod';
import { parseJson } from '../json/parse';
import { compilePath } from '../match/path-pattern';
import { Site } from '../rules/site';
import type { Slot } from '../templates/parse-template';
import type { Evaluate, TemplatePlace } from '../templates/placeholders';
import { scopeWithoutCall } from './late-input';
import { type Message, MessageTemplate } from './message-template';
import { webhookSchema } from './schema';
import { MASK } from './webhook-url';

/** A stored format: one webhook as its rule had it, with what it took from the exchange and nothing more. */
export const letterSchema = z.object({
  url: z.string(),
  method: z.string(),
  headers: z.record(z.string(), z.union([z.string(), z.array(z.string())])),
  body: z.string(),
  template: z.boolean(),
  pathNames: z.array(z.string()),
  /** For each placeholder in turn; null for one that waits for the first attempt. */
  values: z.array(z.object({ json: z.string().optional(), hidden: z.boolean().optional() }).nullable()),
  retryDelaysMs: z.array(z.number()),
  signature: webhookSchema.shape.signature,
  /** How many webhooks led to the request that this one follows. */
  hops: z.number(),
});
export type Letter = z.infer<typeof letterSchema>;

/** What the first attempt fixes, so that every later one has the same bytes. */
export interface Postmark {
  atMs: number;
  variables: ReadonlyMap<string, string>;
  maxLength: number;
}

const ANY_PATH = compilePath('*');

export function webhookPlace(path: TemplatePlace['path']): TemplatePlace {
  return { path, bodies: ['request', 'response'], forbiddenVariables: undefined };
}

/** `masked` hides the credentials that came from the request. */
export function renderLetter(letter: Letter, postmark: Postmark, { masked = false } = {}): Message {
  const place = letter.template ? webhookPlace({ ...ANY_PATH, names: letter.pathNames }) : undefined;
  const template = new MessageTemplate(letter, place, new Site());
  const settled = new Map<Slot, Evaluate>();
  template.slots.forEach((slot, at) => {
    const value = letter.values[at];
    if (!value) return;
    const { json, hidden } = value;
    settled.set(slot, () => {
      if (masked && hidden) return MASK;
      return json === undefined ? undefined : parseJson(json);
    });
  });
  const scope = scopeWithoutCall(postmark.atMs, postmark.variables);
  return template.render({ ...scope, maxLength: postmark.maxLength, settled });
}
