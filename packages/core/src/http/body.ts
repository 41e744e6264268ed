import qs from 'qs';
import { Refusal } from '../errors';
import { parseJson } from '../json/parse';
import { type JsonValue, jsonValueSchema } from '../json/value';
import { charsetOf, isTextual, syntaxOf } from './media-type';
import { readUtf8 } from './utf8';

const MAX_FORM_FIELDS = 5000;
const MAX_FORM_DEPTH = 20;

export interface BodyData {
  value: JsonValue;
  fromForm: boolean;
}

/** A whole, decompressed body, read as text or as data at most once. */
export class Body {
  private decoded: string | undefined;
  private parsed: { data: BodyData | undefined } | undefined;

  constructor(
    private readonly content: Uint8Array | string,
    private readonly contentType: string,
    private readonly maxJsonDepth: number,
  ) {}

  get text(): string {
    return (this.decoded ??=
      typeof this.content === 'string' ? this.content : decode(this.content, charsetOf(this.contentType)));
  }

  get bytes(): Uint8Array {
    return typeof this.content === 'string' ? new TextEncoder().encode(this.content) : this.content;
  }

  /** Neither labelled as text nor readable as such, so that `text` has lost some of it. */
  get isBinary(): boolean {
    const { content, contentType } = this;
    return typeof content !== 'string' && !isTextual(contentType) && readUtf8(content) === undefined;
  }

  /** Undefined when the body is neither JSON nor a form. */
  get data(): BodyData | undefined {
    return (this.parsed ??= { data: this.parse() }).data;
  }

  private parse(): BodyData | undefined {
    // JSON is tried whatever the label: `curl -d '{…}'` calls it a form.
    try {
      return { value: parseJson(this.text, { maxDepth: this.maxJsonDepth }), fromForm: false };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
    return syntaxOf(this.contentType) === 'form'
      ? { value: parseForm(this.text), fromForm: true }
      : undefined;
  }
}

function decode(bytes: Uint8Array, charset = 'utf-8'): string {
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** Reads `metadata[order]=6` as nested data, as Stripe's, Rails's and PHP's forms mean it. */
function parseForm(text: string): JsonValue {
  if (text.split('&', MAX_FORM_FIELDS + 1).length > MAX_FORM_FIELDS) {
    throw new Refusal(
      'BODY_TOO_LARGE',
      `A form that a rule reads may have at most ${MAX_FORM_FIELDS} fields.`,
    );
  }
  return jsonValueSchema.parse(
    qs.parse(text, {
      plainObjects: true,
      depth: MAX_FORM_DEPTH,
      parameterLimit: MAX_FORM_FIELDS,
      arrayLimit: MAX_FORM_FIELDS,
    }),
  );
}
