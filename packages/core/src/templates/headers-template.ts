import type { HeaderList } from '../http/headers';
import type { Site } from '../rules/site';
import { type Part, type Slot, parseTemplate, readsBody, slotsOf } from './parse-template';
import type { TemplatePlace, TemplateScope } from './placeholders';
import { constantOf, render } from './render';

/** Node's own limit on the head of a message; most clients and servers refuse more. */
const MAX_INSERTED_LENGTH = 16_384;

export class HeadersTemplate {
  /** Set when no value has a placeholder. */
  readonly constant: HeaderList | undefined;
  /** The names, in lower case, that were given an empty list: these are not to be added for the author. */
  readonly withheld: string[];
  private readonly lines: { name: string; parts: Part[] }[];

  /** With no `place`, the values are literal. */
  constructor(headers: Record<string, string | string[]>, place: TemplatePlace | undefined, site: Site) {
    this.lines = Object.entries(headers).flatMap(([name, values]) =>
      [values].flat().map((value) => ({
        name,
        parts: place ? parseTemplate(value, { ...place, inHeader: true }, site.at(name)) : [value],
      })),
    );
    this.withheld = Object.keys(headers)
      .filter((name) => [headers[name]].flat().length === 0)
      .map((name) => name.toLowerCase());
    const constants = this.lines.flatMap(({ name, parts }) => [name, constantOf(parts)]);
    this.constant = constants.every((text) => text !== undefined) ? constants : undefined;
  }

  get slots(): Slot[] {
    return this.lines.flatMap(({ parts }) => slotsOf(parts));
  }

  reads(body: 'request' | 'response'): boolean {
    return this.lines.some(({ parts }) => readsBody(parts, body));
  }

  /** `only` picks the lines that read the response's body, or all others. */
  render(scope: TemplateScope, only?: { readingResponse: boolean }): HeaderList {
    if (this.constant) return only?.readingResponse ? [] : this.constant;
    const bounded = { ...scope, maxLength: MAX_INSERTED_LENGTH };
    return this.lines
      .filter(({ parts }) => !only || readsBody(parts, 'response') === only.readingResponse)
      .flatMap(({ name, parts }) => [
        name,
        render(parts, /^(content-)?location$/i.test(name) ? 'location' : 'header', bounded),
      ]);
  }
}
