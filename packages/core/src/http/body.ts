import { parseJson } from '../json/parse';
import type { JsonValue } from '../json/value';
import { parseForm, parseMultipartForm } from './form';
import { charsetOf, isTextual, syntaxOf } from './media-type';
import { readUtf8 } from './utf8';

export interface BodyData {
  value: JsonValue;
  fromForm: boolean;
}

/** A whole, decompressed body, read as text or as data at most once. */
export class Body {
  private decoded: string | undefined;
  private parsed: { data: BodyData | undefined } | undefined;
  private multipart: { value: JsonValue | undefined } | undefined;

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

  /** Undefined when the body is neither JSON nor a URL-encoded form. */
  get data(): BodyData | undefined {
    return (this.parsed ??= { data: this.parse() }).data;
  }

  /** What a rule can look up. Unlike `data`, it may not be all of the body: an upload's files are left out. */
  get fields(): BodyData | undefined {
    if (this.data) return this.data;
    const { value } = (this.multipart ??= { value: parseMultipartForm(this.text, this.contentType) });
    return value === undefined ? undefined : { value, fromForm: true };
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
