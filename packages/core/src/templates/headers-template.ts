import type { HeaderList } from '../http/headers';
import type { Site } from '../rules/site';
import { type Part, type Slot, parseTemplate, slotsOf } from './parse-template';
import type { TemplatePlace, TemplateScope } from './placeholders';
import { constantOf, render } from './render';

/** Node's own limit on the head of a message; most clients and servers refuse more. */
const MAX_INSERTED_LENGTH = 16_384;

export class HeadersTemplate {
  /** Set when no value has a placeholder. */
  readonly constant: HeaderList | undefined;
  private readonly lines: { name: string; parts: Part[] }[];

  /** With no `place`, the values are literal. */
  constructor(headers: Record<string, string | string[]>, place: TemplatePlace | undefined, site: Site) {
    this.lines = Object.entries(headers).flatMap(([name, values]) =>
      [values].flat().map((value) => ({
        name,
        parts: place
          ? parseTemplate(value, { ...place, bodies: [], inHeader: true }, site.at(name))
          : [value],
      })),
    );
    const constants = this.lines.flatMap(({ name, parts }) => [name, constantOf(parts)]);
    this.constant = constants.every((text) => text !== undefined) ? constants : undefined;
  }

  get slots(): Slot[] {
    return this.lines.flatMap(({ parts }) => slotsOf(parts));
  }

  render(scope: TemplateScope): HeaderList {
    if (this.constant) return this.constant;
    const bounded = { ...scope, maxLength: MAX_INSERTED_LENGTH };
    return this.lines.flatMap(({ name, parts }) => [name, render(parts, 'header', bounded)]);
  }
}
