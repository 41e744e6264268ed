import { percentEncode } from '../http/percent-encoding';
import { headerText } from '../http/utf8';
import type { Site } from '../rules/site';
import { parseTemplate, readsBody } from '../templates/parse-template';
import type { TemplatePlace } from '../templates/placeholders';
import { render } from '../templates/render';
import { headerPairsOf } from '../traffic/header-map';
import { MIN_SECRET_LENGTH } from '../traffic/stored';
import type { CompiledWebhook, WebhookRequest } from './webhook-request';
import { type MessageSource, MessageTemplate } from './message-template';
import { WebhookUrl } from './webhook-url';

const MAX_URL_LENGTH = 8192;

/** Helpers can make anything of a value, so all is rendered while the request is at hand, and stored as plain text. */
export function withHandlebars(
  fixed: Omit<WebhookRequest, 'hops' | 'values'>,
  source: MessageSource,
  place: TemplatePlace,
  site: Site,
): Pick<CompiledWebhook, 'readsRequestBody' | 'write'> {
  const message = new MessageTemplate(source, place, site);
  const url = parseTemplate(fixed.url, place, site.at('url'));
  const known = knownStartOf(fixed.url);
  if (known !== undefined) new WebhookUrl(known, site.at('url'));

  return {
    readsRequestBody: readsBody([...message.slots, ...url], 'request'),
    write(scope, credentials) {
      const rendered = message.render(scope);
      const headers = new Map<string, string[]>([['Content-Type', []]]);
      for (const [name, value] of headerPairsOf(rendered.headers))
        headers.set(name, [...(headers.get(name) ?? []), value]);
      // A token is often sent without the word before it.
      const secrets = credentials.flatMap((value) => [value, headerText(value), value.replace(/^\w+ /, '')]);
      const written = [...rendered.headers, rendered.body];
      return {
        ...fixed,
        // The caller's braces must not be read as a variable when the URL is filled in.
        url: render(url, 'text', { ...scope, maxLength: MAX_URL_LENGTH })
          .trim()
          .replace(/[{}\p{Cc}]/gu, percentEncode),
        headers: Object.fromEntries(headers),
        body: rendered.body,
        values: [],
        hidden: secrets.filter(
          (secret) => secret.length >= MIN_SECRET_LENGTH && written.some((text) => text.includes(secret)),
        ),
      };
    },
  };
}

/** As much as can be held against the allowlist on saving. Each attempt judges the whole URL again. */
export function knownStartOf(url: string): string | undefined {
  return url.includes('{{') ? /^\w+:\/\/[^/?#{]+[/?#]/.exec(url)?.[0] : url;
}
