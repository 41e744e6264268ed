import { textInBase64 } from '../../http/base64';
import { tryUrl } from '../../http/url';
import type { JsonValue } from '../../json/value';
import { isAllowed } from '../../webhooks/allowlist';
import type { Webhook } from '../../webhooks/schema';
import { knownStartOf } from '../../webhooks/with-handlebars';
import { type Field, fieldAt, listAt, membersAt, numberAt, textAt } from '../document/fields';
import type { Note } from '../exchanges/literal-response';

const OWN_HEADERS = /^(connection|content-length|expect|host|trailer|transfer-encoding|upgrade)$/i;

/** What a mapping does after it has answered. */
export function webhooksOf(mapping: Field, allowlist: readonly string[], note: Note): Webhook[] {
  const actions = ['postServeActions', 'serveEventListeners'].flatMap((field) => [
    ...listAt(mapping, field).map(
      (action) => [textAt(action, 'name') ?? '', fieldAt(action, 'parameters')] as const,
    ),
    ...membersAt(mapping, field),
  ]);
  const timed = actions.flatMap(([name, parameters]) => {
    const url = textAt(parameters, 'url') ?? '';
    const host = tryUrl(knownStartOf(url) ?? '');
    if (name !== 'webhook') note(`Its action "${name}" was left out.`);
    else if (host && !isAllowed(host, allowlist))
      note(
        `Its webhook was left out: ${host.host} is not on the organization's allowlist. Add it, and import again.`,
      );
    else
      return [{ webhook: webhookOf(url, parameters), afterMs: delayOf(fieldAt(parameters, 'delay'), note) }];
    return [];
  });
  // WireMock counts each delay from the response, and we from the webhook before.
  timed.sort((a, b) => a.afterMs - b.afterMs);
  return timed.map(({ webhook, afterMs }, at) => {
    const delayMs = afterMs - (timed[at - 1]?.afterMs ?? 0);
    return { ...webhook, ...(delayMs > 0 && { delayMs }) };
  });
}

function webhookOf(url: string, parameters: Field): Webhook {
  const given = membersAt(parameters, 'headers').filter(([name]) => !OWN_HEADERS.test(name));
  const headers = given.map(
    ([name, values]) =>
      [
        name,
        Array.isArray(values) ? values.map((value) => textAt(value) ?? '') : (textAt(values) ?? ''),
      ] as const,
  );
  const body =
    fieldAt(parameters, 'body') ??
    fieldAt(parameters, 'jsonBody') ??
    textInBase64(textAt(parameters, 'base64Body') ?? '');
  return {
    url,
    method: textAt(parameters, 'method') ?? 'GET',
    headers: {
      ...(!given.some(([name]) => /^content-type$/i.test(name)) && { 'Content-Type': [] }),
      ...Object.fromEntries(headers),
    },
    ...(body && { body }),
    // Its webhooks are always templates, and are sent once.
    template: 'handlebars',
    retryDelaysMs: [],
  };
}

function delayOf(delay: Field, note: Note): number {
  const ms = (field: string): number => numberAt(delay, field) ?? 0;
  const type = textAt(delay, 'type') ?? 'fixed';
  if (type !== 'fixed') note("Its webhook's delay is now always the middle of its range.");
  return Math.round(ms('milliseconds') + ms('median') + (ms('lower') + ms('upper')) / 2);
}

/** The parameters of its webhooks that their templates can read. */
export function webhookParametersOf(mapping: Field): [string, JsonValue][] {
  return ['postServeActions', 'serveEventListeners']
    .flatMap((field) => listAt(mapping, field))
    .flatMap((action) => membersAt(action, 'parameters'))
    .filter(([name]) => !/^(url|method|headers|(json|base64)?body|delay)$/i.test(name));
}
