import { headerListOf, headerValue } from '../http/headers';
import { essenceOf } from '../http/media-type';
import { isJson } from '../json/parse';
import { textOf } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Site } from '../rules/site';
import type { BodyTemplate } from '../templates/body-template';
import type { TemplateKind } from '../templates/schema';

interface Message {
  body?: JsonValue | undefined;
  headers?: Record<string, string | string[]> | undefined;
  template?: TemplateKind | undefined;
}

const HANDLEBARS = /\{\{\{?\s*(#(each|if)\b|(request\.|(now|randomValue|randomInt|jsonPath|xPath|faker)\b))/;

/** For a body that is sent as it is written, where its author surely meant something else. */
export function warnOfBody(
  { body = '', headers = {}, template }: Message,
  { sample = '' }: BodyTemplate,
  site: Site,
): void {
  if (template === undefined && HANDLEBARS.test(textOf(body))) {
    site.warn(
      'This looks like Handlebars, and is sent as it is written. A mock or a webhook takes "template": "handlebars"',
    );
    return;
  }
  const type = headerValue(headerListOf(headers), 'content-type');
  const isMeant =
    type === undefined ? /^\s*(\[\s*)?\{\s*(["']|\w+\s*:)/.test(sample) : /[/+]json$/.test(essenceOf(type));
  if (!isMeant || sample.trim() === '' || isJson(sample) || sample.trim().split('\n').every(isJson)) return;
  try {
    JSON.parse(sample);
  } catch (error) {
    const cause = error instanceof Error ? error.message.slice(0, 200) : '';
    site.warn(`This is not valid JSON, and is sent as it is written: ${cause}`);
  }
}
