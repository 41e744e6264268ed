import { type Syntax, syntaxOf } from '../http/media-type';
import { isJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Site } from '../rules/site';
import {
  type Part,
  type Reading,
  type Slot,
  parseHandlebarsTemplate,
  parseTemplate,
  readsBody,
  slotsOf,
} from './parse-template';
import type { TemplatePlace, TemplateScope } from './placeholders';
import { constantOf, render } from './render';

/** A JSON value can hold a placeholder only in a string, so one that is all of it and asks for a number loses the quotes. */
const QUOTED_NUMBER = /(?<=[[,:])"(\{\{\s*\$[^{}]{1,1000}\|\s*number\s*\}\})"(?=[,\]}])/g;

export class BodyTemplate {
  /** Set when there is no placeholder. */
  readonly constant: string | undefined;
  /** Of its source. */
  readonly length: number;
  private readonly parts: Part[];
  /** What the text looks like, for when no content type says. */
  private readonly apparentSyntax: Syntax;

  /** With no `place`, the body is literal. */
  constructor(body: JsonValue, place: TemplatePlace | undefined, site: Site, reading?: Reading) {
    const source = typeof body === 'string' ? body : stringifyJson(body);
    site.checkBodySize(source);
    this.length = source.length;
    if (place?.engine) this.parts = parseHandlebarsTemplate(source, place, site, typeof body !== 'string');
    else if (!place) this.parts = [source];
    else
      this.parts = parseTemplate(
        typeof body === 'string' ? source : source.replace(QUOTED_NUMBER, '$1'),
        place,
        site,
        reading,
      );
    this.constant = constantOf(this.parts);
    this.apparentSyntax = place?.engine && typeof body === 'object' ? 'json' : guessSyntax(this.parts);
  }

  get looksLikeJson(): boolean {
    return this.apparentSyntax === 'json';
  }

  get slots(): Slot[] {
    return slotsOf(this.parts);
  }

  reads(body: 'request' | 'response'): boolean {
    return readsBody(this.parts, body);
  }

  /** The text with `1` for each placeholder, which is valid wherever one can stand. Undefined for Handlebars. */
  get sample(): string | undefined {
    return this.slots.some(({ escaped }) => escaped === 'all') ? undefined : sampleOf(this.parts);
  }

  render(scope: TemplateScope, contentType: string | undefined): string {
    return this.constant ?? render(this.parts, this.syntaxUnder(contentType), scope);
  }

  /** The content type for `rendered`, when none was given. */
  label(rendered: string): string | undefined {
    if (rendered === '') return undefined;
    return this.looksLikeJson || isJson(rendered) ? 'application/json' : 'text/plain; charset=utf-8';
  }

  /** The content type under which it replaces a body of another. JSON does not go out as a form or a page. */
  typeInPlaceOf(inherited: string | undefined): string | undefined {
    const misfits = inherited !== undefined && this.looksLikeJson && syntaxOf(inherited) !== 'json';
    return misfits ? 'application/json' : inherited;
  }

  private syntaxUnder(contentType: string | undefined): Syntax {
    if (contentType === undefined) return this.apparentSyntax;
    const declared = syntaxOf(contentType);
    return declared === 'text' && this.looksLikeJson ? 'json' : declared;
  }
}

function sampleOf(parts: Part[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : '1')).join('');
}

function guessSyntax(parts: Part[]): Syntax {
  const sample = sampleOf(parts);
  if (/^\s*[[{"]/.test(sample) && isJson(sample)) return 'json';
  return /^\s*</.test(sample) ? 'markup' : 'text';
}
