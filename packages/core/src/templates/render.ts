import { Refusal } from '../errors';
import type { Syntax } from '../http/media-type';
import { encodeComponent, percentEncode } from '../http/percent-encoding';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Part, Slot } from './parse-template';
import type { TemplateScope } from './placeholders';

type Write = (value: JsonValue | undefined, slot: Slot) => string;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** How a value is written so that it stays a value in the text around it. */
const WRITERS: Record<Syntax | 'header', Write> = {
  json: asJson,
  // An event's data is often JSON; elsewhere, only a line break could make a value more than a value.
  events: (value, slot) => (slot.bracketed ? asJson(value, slot) : asText(value).replace(/[\r\n]+/g, ' ')),
  markup: (value) => asText(value).replace(/[&<>"']/g, (char) => ENTITIES[char] ?? char),
  form: (value) => encodeComponent(asText(value)),
  header: (value) => asText(value).replace(/[^\t\x20-\x7e\x80-\xff]+/g, percentEncode),
  text: asText,
};

function asJson(value: JsonValue | undefined, { quoted }: Slot): string {
  return quoted ? JSON.stringify(asText(value)).slice(1, -1) : stringifyJson(value);
}

function asText(value: JsonValue | undefined): string {
  if (value === undefined) return '';
  return typeof value === 'string' ? value : stringifyJson(value);
}

export function render(parts: readonly Part[], syntax: Syntax | 'header', scope: TemplateScope): string {
  const write = WRITERS[syntax];
  let text = '';
  let insertedLength = 0;
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
      continue;
    }
    const inserted = write((scope.settled?.get(part) ?? part.evaluate)(scope), part);
    insertedLength += inserted.length;
    if (insertedLength > scope.maxLength) {
      throw new Refusal(
        'BODY_TOO_LARGE',
        `A template may insert at most ${scope.maxLength} characters (UNDERSTUDY_MAX_BODY_BYTES).`,
      );
    }
    text += inserted;
  }
  return text;
}

/** The text of a template that has no placeholder. */
export function constantOf(parts: readonly Part[]): string | undefined {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}
