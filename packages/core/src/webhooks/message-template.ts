import { type HeaderList, headerValue } from '../http/headers';
import { type Syntax, syntaxOf } from '../http/media-type';
import { Site } from '../rules/site';
import { BodyTemplate } from '../templates/body-template';
import { type Part, type Slot, parseTemplate } from '../templates/parse-template';
import type { Evaluate, TemplatePlace, TemplateScope } from '../templates/placeholders';
import { render } from '../templates/render';

export interface MessageSource {
  headers: Record<string, string | string[]>;
  body: string;
}

export interface Message {
  headers: HeaderList;
  body: string;
}

const MAX_INSERTED_HEADER_LENGTH = 16_384;

/** A webhook's headers and body. Unlike a mock's, their placeholders get their values at two different times. */
export class MessageTemplate {
  /** Those of the headers, then those of the body. */
  readonly slots: Slot[];
  private readonly lines: { name: string; parts: Part[] }[];
  private readonly body: Part[];

  /** With no `place`, all is literal. */
  constructor(
    private readonly source: MessageSource,
    private readonly place: TemplatePlace | undefined,
    site: Site,
  ) {
    this.lines = Object.entries(source.headers).flatMap(([name, values]) =>
      [values].flat().map((text) => ({
        name,
        parts: place ? parseTemplate(text, { ...place, bodies: [] }, site.at('headers').at(name)) : [text],
      })),
    );
    site.at('body').checkBodySize(source.body);
    this.body = place ? parseTemplate(source.body, place, site.at('body')) : [source.body];
    this.slots = [...this.lines.flatMap(({ parts }) => parts), ...this.body].filter(
      (part) => typeof part !== 'string',
    );
  }

  /** `settled` stands in for the slots whose values were taken earlier. */
  render(scope: TemplateScope, settled: ReadonlyMap<Slot, Evaluate>): Message {
    const settle = (parts: Part[]): Part[] =>
      parts.map((part) =>
        typeof part === 'string' ? part : { ...part, evaluate: settled.get(part) ?? part.evaluate },
      );
    const bounded = { ...scope, maxLength: MAX_INSERTED_HEADER_LENGTH };
    const headers = this.lines.flatMap(({ name, parts }) => [name, render(settle(parts), 'header', bounded)]);
    const contentType = headerValue(headers, 'content-type');
    const whole = new BodyTemplate(this.source.body, this.place, new Site());
    const body = render(settle(this.body), this.syntaxUnder(contentType, whole), scope);
    const label = contentType === undefined ? whole.label(body) : undefined;
    return { headers: label ? [...headers, 'Content-Type', label] : headers, body };
  }

  private syntaxUnder(contentType: string | undefined, { looksLikeJson }: BodyTemplate): Syntax {
    const declared = contentType === undefined ? 'text' : syntaxOf(contentType);
    if (declared !== 'text') return declared;
    if (looksLikeJson) return 'json';
    return contentType === undefined && /^\s*</.test(this.source.body) ? 'markup' : 'text';
  }
}
