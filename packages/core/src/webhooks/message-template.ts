import { type HeaderList, headerValue } from '../http/headers';
import type { Site } from '../rules/site';
import { BodyTemplate } from '../templates/body-template';
import { HeadersTemplate } from '../templates/headers-template';
import type { Slot } from '../templates/parse-template';
import type { TemplatePlace, TemplateScope } from '../templates/placeholders';
import type { JsonValue } from '../json/value';
import { warnOfBody } from '../warnings/body';

export interface MessageSource {
  headers: Record<string, string | string[]>;
  body: JsonValue;
}

export interface Message {
  headers: HeaderList;
  body: string;
}

/** A webhook's headers and body. Unlike a mock's, their placeholders get their values at two different times. */
export class MessageTemplate {
  /** Those of the headers, then those of the body. */
  readonly slots: Slot[];
  private readonly headers: HeadersTemplate;
  private readonly body: BodyTemplate;

  /** With no `place`, all is literal. */
  constructor({ headers, body }: MessageSource, place: TemplatePlace | undefined, site: Site) {
    this.headers = new HeadersTemplate(headers, place, site.at('headers'));
    this.body = new BodyTemplate(body, place, site.at('body'));
    if (site.checks && place && !place.engine) warnOfBody({ body, headers }, this.body, site.at('body'));
    this.slots = [...this.headers.slots, ...this.body.slots];
  }

  render(scope: TemplateScope): Message {
    const headers = this.headers.render(scope);
    const contentType = headerValue(headers, 'content-type');
    const body = this.body.render(scope, contentType);
    const label =
      contentType === undefined && !this.headers.withheld.includes('content-type')
        ? this.body.label(body)
        : undefined;
    return { headers: label ? [...headers, 'Content-Type', label] : headers, body };
  }
}
