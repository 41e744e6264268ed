import type { CompileContext } from '../actions/action';
import { Refusal } from '../errors';
import { headerText } from '../http/utf8';
import { stringifyJson } from '../json/stringify';
import type { TemplateScope } from '../templates/placeholders';
import { lateInputOf } from './late-input';
import { type Letter, webhookPlace } from './letter';
import { MessageTemplate } from './message-template';
import { DEFAULT_RETRY_DELAYS_MS, type Webhook } from './schema';
import { WebhookUrl } from './webhook-url';

export interface CompiledWebhook {
  url: WebhookUrl;
  delayMs: number;
  /** Those of the URL and of the signature, which each attempt reads afresh, and those of the message. */
  variableNames: string[];
  readsRequestBody: boolean;
  /** Takes what the templates need from an exchange. A value among `credentials` is marked, never to be shown. */
  write(scope: TemplateScope, credentials: readonly string[]): Omit<Letter, 'hops'>;
}

const OWN_HEADERS = /^(connection|content-length|expect|host|trailer|transfer-encoding|upgrade|webhook-id)$/i;

/** Undefined when there is none to send. */
export function compileWebhooks(
  { webhooks = [], template = true }: { webhooks?: Webhook[] | undefined; template?: boolean | undefined },
  { site, path }: CompileContext,
): CompiledWebhook[] | undefined {
  const limit = site.checks?.limits.webhooks ?? Infinity;
  if (webhooks.length > limit) {
    site.at('webhooks').refuse(`A response has at most ${limit} webhooks (UNDERSTUDY_MAX_WEBHOOKS)`);
  }
  if (webhooks.length === 0 || webhooks.length > limit) return undefined;
  return webhooks.map((webhook, at) =>
    compile(webhook, template, { site: site.at('webhooks').at(at), path }),
  );
}

function compile(webhook: Webhook, template: boolean, { site, path }: CompileContext): CompiledWebhook {
  const { headers = {}, body = '', signature } = webhook;
  for (const name of Object.keys(headers).filter((given) => OWN_HEADERS.test(given))) {
    site.at('headers').at(name).refuse(`Understudy decides a webhook's ${name} header; leave it out`);
  }
  if (signature) site.at('signature').at('variable').need('variable', signature.variable);

  const url = new WebhookUrl(webhook.url, site.at('url'));
  const fixed = {
    url: webhook.url,
    method: webhook.method?.toUpperCase() ?? 'POST',
    headers,
    body: typeof body === 'string' ? body : stringifyJson(body),
    template,
    pathNames: path?.names ?? [],
    retryDelaysMs: webhook.retryDelaysMs ?? DEFAULT_RETRY_DELAYS_MS,
    signature,
  };
  const { slots } = new MessageTemplate(fixed, template ? webhookPlace(path) : undefined, site);
  const late = slots.map(lateInputOf);
  const names = [...url.variableNames, signature?.variable, ...late.map((input) => input?.variable)];

  return {
    url,
    delayMs: webhook.delayMs ?? 0,
    variableNames: [...new Set(names.filter((name) => name !== undefined))],
    readsRequestBody: slots.some(({ reads }) => reads === 'request'),
    write(scope, credentials) {
      const hidden = [...credentials, ...credentials.map(headerText)];
      let length = 0;
      const values = slots.map((slot, at) => {
        if (late[at]) return null;
        const value = slot.evaluate(scope);
        if (value === undefined) return {};
        const json = stringifyJson(value);
        if ((length += json.length) > scope.maxLength) {
          throw new Refusal(
            'BODY_TOO_LARGE',
            `A webhook may insert at most ${scope.maxLength} characters (UNDERSTUDY_MAX_BODY_BYTES).`,
          );
        }
        return typeof value === 'string' && hidden.includes(value) ? { json, hidden: true } : { json };
      });
      return { ...fixed, values };
    },
  };
}
