import { tryJson } from '../json/parse';
import type { JsonValue } from '../json/value';
import { type XmlNode, tryXml } from '../xml/document';
import { type Field, fieldsOf, nestedForm } from './form';
import { headerValue } from './headers';
import { charsetOf, essenceOf, isTextual, syntaxOf } from './media-type';
import { type Part, partsOf } from './multipart';
import { readUtf8 } from './utf8';
import { decodeBodyText } from './charset';

export interface BodyData {
  value: JsonValue;
  fromForm: boolean;
}

export interface BodyPart extends Omit<Part, 'bytes'> {
  body: Body;
}

/** Why it cannot be told whether a condition holds. Only stored traffic is ever cut short or masked. */
export type Doubt = 'unreadable' | 'truncated' | 'masked';

/** A whole, decompressed body. Each way of reading it is done when first asked for, and only once. */
export class Body {
  private decoded: string | undefined;
  private parsed: { data: BodyData | undefined } | undefined;
  private multipart: { data: BodyData | undefined } | undefined;
  private pairs: Field[] | undefined;
  private split: { parts: BodyPart[] | undefined } | undefined;
  private markup: { document: XmlNode | undefined } | undefined;

  constructor(
    private readonly content: Uint8Array | string,
    readonly contentType: string,
    readonly maxDepth: number,
    /** Set when this is not the content that was sent, or not all of it. */
    readonly doubt?: Doubt,
  ) {}

  get text(): string {
    return (this.decoded ??=
      typeof this.content === 'string' ? this.content : decodeBodyText(this.content, this.contentType));
  }

  get bytes(): Uint8Array {
    return typeof this.content === 'string' ? new TextEncoder().encode(this.content) : this.content;
  }

  get isEmpty(): boolean {
    return this.content.length === 0;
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
    const isUpload = essenceOf(this.contentType) === 'multipart/form-data';
    this.multipart ??= {
      data: isUpload && this.parts ? { value: nestedForm(this.form), fromForm: true } : undefined,
    };
    return this.multipart.data;
  }

  /** Of a URL-encoded or multipart form, where a file stands as its name. */
  get form(): Field[] {
    return (this.pairs ??=
      syntaxOf(this.contentType) === 'form'
        ? fieldsOf(this.text, charsetOf(this.contentType))
        : (this.parts ?? []).flatMap(({ name, filename, body }) =>
            name === undefined ? [] : [[name, filename ?? body.text] as const],
          ));
  }

  /** Undefined unless the body is multipart. */
  get parts(): BodyPart[] | undefined {
    this.split ??= {
      parts: (this.isMultipart ? partsOf(this.bytes, this.contentType) : undefined)?.map(
        ({ bytes, ...part }) => ({
          ...part,
          body: new Body(bytes, headerValue(part.headers, 'content-type') ?? '', this.maxDepth, this.doubt),
        }),
      ),
    };
    return this.split.parts;
  }

  get xml(): XmlNode | undefined {
    return (this.markup ??= { document: tryXml(this.text, this.maxDepth) }).document;
  }

  /**
   * Whether it claims to be of this kind and cannot be read as such. A more lenient reader upstream may yet find
   * anything in it, as Python's does in JSON that has `NaN`.
   */
  isBroken(kind: 'fields' | 'parts' | 'xml'): boolean {
    if (this.isEmpty || this[kind]) return false;
    const essence = essenceOf(this.contentType);
    if (kind === 'xml') return /[/+]xml$/.test(essence) || /^\s*<(\?xml|!DOCTYPE (?!html))/i.test(this.text);
    return (this.isMultipart && !this.parts) || (kind === 'fields' && syntaxOf(essence) === 'json');
  }

  private get isMultipart(): boolean {
    return essenceOf(this.contentType).startsWith('multipart/');
  }

  private parse(): BodyData | undefined {
    // JSON is tried whatever the label: `curl -d '{…}'` calls it a form.
    const value = tryJson(this.text, this.maxDepth);
    if (value !== undefined) return { value, fromForm: false };
    return syntaxOf(this.contentType) === 'form'
      ? { value: nestedForm(this.form), fromForm: true }
      : undefined;
  }
}
