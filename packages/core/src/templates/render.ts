import { Refusal } from '../errors';
import type { Syntax } from '../http/media-type';
import { encodeComponent, percentEncode } from '../http/percent-encoding';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Part, Slot } from './parse-template';
import type { TemplateScope } from './placeholders';
import { requireRoom } from './handlebars/helper';

/** Besides bodies: a header, one that holds a URL, a part of a URL, and a file's name. */
export type Surrounding = Syntax | 'header' | 'location' | 'url' | 'file';

type Write = (value: JsonValue | undefined, slot: Slot, before: string) => string;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** How a value is written so that it stays a value in the text around it. */
const WRITERS: Record<Surrounding, Write> = {
  json: asJson,
  // An event's data is often JSON; elsewhere, only a line break could make a value more than a value.
  events: (value, slot) => (slot.bracketed ? asJson(value, slot) : asText(value).replace(/[\r\n]+/g, ' ')),
  markup: (value) => asText(value).replace(/[&<>"']/g, (char) => ENTITIES[char] ?? char),
  form: encoded,
  header: (value) => inHeader(asText(value)),
  // Before the query, a value may be a whole URL.
  location: (value, slot, before) => inHeader(/[?#]/.test(before) ? encoded(value, slot) : asText(value)),
  url(value, slot, before) {
    if (before.includes('?') || !/^\.\.?$/.test(asText(value))) return encoded(value, slot);
    throw new Refusal(
      'BAD_REQUEST',
      'A rule puts a value of this request into a path, where it cannot be "." or "..".',
    );
  },
  file: (value, { escaped }) => (escaped ? asText(value) : asText(value).replace(/[/\\]/g, percentEncode)),
  text: asText,
};

function encoded(value: JsonValue | undefined, { escaped }: Slot): string {
  return escaped ? asText(value) : encodeComponent(asText(value));
}

function inHeader(text: string): string {
  return text.replace(/[^\t\x20-\x7e\x80-\xff]+/g, percentEncode);
}

function asJson(value: JsonValue | undefined, { quoted }: Slot): string {
  return quoted ? JSON.stringify(asText(value)).slice(1, -1) : stringifyJson(value);
}

function asText(value: JsonValue | undefined): string {
  if (value === undefined) return '';
  return typeof value === 'string' ? value : stringifyJson(value);
}

export function render(parts: readonly Part[], syntax: Surrounding, scope: TemplateScope): string {
  const write = WRITERS[syntax];
  const queryStart =
    syntax === 'location' && parts.find((part) => typeof part === 'string' && part.includes('?'));
  let text = '';
  let insertedLength = 0;
  for (const part of parts) {
    if (typeof part === 'string') {
      // The URL that a value gave, such as OAuth's redirect_uri, may have begun the query.
      text += part === queryStart && part.startsWith('?') && text.includes('?') ? `&${part.slice(1)}` : part;
      continue;
    }
    const value = (scope.settled?.get(part) ?? part.evaluate)(scope);
    // Handlebars has kept to the limit itself, and only a header's line must still be kept whole.
    if (part.escaped === 'all' && syntax !== 'header' && syntax !== 'location') return asText(value);
    const inserted = write(value, part, text);
    requireRoom((insertedLength += inserted.length), scope.maxLength);
    text += inserted;
  }
  return text;
}

/** The text of a template that has no placeholder. */
export function constantOf(parts: readonly Part[]): string | undefined {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}
