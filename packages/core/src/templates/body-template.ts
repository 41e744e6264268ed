import { type Syntax, syntaxOf } from '../http/media-type';
import { isJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Site } from '../rules/site';
import { type Part, type Reading, type Slot, parseTemplate, slotsOf } from './parse-template';
import type { TemplatePlace, TemplateScope } from './placeholders';
import { constantOf, render } from './render';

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
    this.parts = place ? parseTemplate(source, place, site, reading) : [source];
    this.constant = constantOf(this.parts);
    this.apparentSyntax = guessSyntax(this.parts);
  }

  get looksLikeJson(): boolean {
    return this.apparentSyntax === 'json';
  }

  get slots(): Slot[] {
    return slotsOf(this.parts);
  }

  reads(body: 'request' | 'response'): boolean {
    return this.slots.some(({ reads }) => reads === body);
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

function guessSyntax(parts: Part[]): Syntax {
  // `1` is valid wherever a placeholder can stand: as a value, in a string, or among a number's digits.
  const sample = parts.map((part) => (typeof part === 'string' ? part : '1')).join('');
  if (/^\s*[[{"]/.test(sample) && isJson(sample)) return 'json';
  return /^\s*</.test(sample) ? 'markup' : 'text';
}
