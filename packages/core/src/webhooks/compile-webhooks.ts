import { type CompileContext, callerFacing } from '../actions/action';
import { Refusal } from '../errors';
import { headerText } from '../http/utf8';
import { stringifyJson } from '../json/stringify';
import { lateInputOf } from './late-input';
import { type CompiledWebhook, webhookPlace } from './webhook-request';
import { MessageTemplate } from './message-template';
import { DEFAULT_RETRY_DELAYS_MS, type Webhook } from './schema';
import { WebhookUrl } from './webhook-url';
import type { JsonValue } from '../json/value';
import type { TemplateKind } from '../templates/schema';
import { withHandlebars } from './with-handlebars';

interface Mock {
  webhooks?: Webhook[] | undefined;
  template?: TemplateKind | undefined;
  parameters?: JsonValue | undefined;
}

const OWN_HEADERS = /^(connection|content-length|expect|host|trailer|transfer-encoding|upgrade|webhook-id)$/i;

/** Undefined when there is none to send. */
export function compileWebhooks(
  { webhooks = [], template = true, parameters }: Mock,
  { site, path }: CompileContext,
): CompiledWebhook[] | undefined {
  const limit = site.checks?.limits.webhooks ?? Infinity;
  if (webhooks.length > limit) {
    site.at('webhooks').refuse(`A response has at most ${limit} webhooks (UNDERSTUDY_MAX_WEBHOOKS)`);
  }
  if (webhooks.length === 0 || webhooks.length > limit) return undefined;
  return webhooks.map((webhook, at) =>
    compile(
      webhook,
      { template: webhook.template ?? template, parameters },
      { site: site.at('webhooks').at(at), path },
    ),
  );
}

function compile(
  webhook: Webhook,
  { template, parameters }: Mock,
  { site, path }: CompileContext,
): CompiledWebhook {
  const { headers = {}, body = '', signature } = webhook;
  for (const name of Object.keys(headers).filter((given) => OWN_HEADERS.test(given))) {
    site.at('headers').at(name).refuse(`Understudy decides a webhook's ${name} header; leave it out`);
  }
  if (signature) site.at('signature').at('variable').need('variable', signature.variable);

  const fixed = {
    url: webhook.url,
    method: webhook.method?.toUpperCase() ?? 'POST',
    headers,
    body: typeof body === 'string' ? body : stringifyJson(body),
    template: template === true,
    pathNames: path?.names ?? [],
    retryDelaysMs: webhook.retryDelaysMs ?? DEFAULT_RETRY_DELAYS_MS,
    signature,
  };
  const delayMs = webhook.delayMs ?? 0;
  if (template === 'handlebars') {
    const place = { ...callerFacing({ site, path }, ['request', 'response']), engine: template, parameters };
    const variableNames = signature ? [signature.variable] : [];
    return { delayMs, variableNames, ...withHandlebars(fixed, { headers, body }, place, site) };
  }

  const url = new WebhookUrl(webhook.url, site.at('url'));
  const { slots } = new MessageTemplate(fixed, template ? webhookPlace(path) : undefined, site);
  const late = slots.map(lateInputOf);
  const names = [...url.variableNames, signature?.variable, ...late.map((input) => input?.variable)];

  return {
    delayMs,
    variableNames: [...new Set(names.filter((name) => name !== undefined))],
    readsRequestBody: slots.some(({ reads }) => reads.includes('request')),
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
        const source =
          slot.unfiltered && slot.reads.length === 0 ? slot.unfiltered({ ...scope, random: () => 0 }) : value;
        return typeof source === 'string' && hidden.includes(source) ? { json, hidden: true } : { json };
      });
      return { ...fixed, values };
    },
  };
}
