import { tryUrl } from '../http/url';
import { Site } from '../rules/site';
import { type Part, parseTemplate } from '../templates/parse-template';
import { isAllowed } from './allowlist';
import { lateInputOf } from './late-input';

/** Stands for a secret wherever a delivery is shown. */
export const MASK = '[redacted]';

const EXPECTED = 'an http or https URL, such as https://example.com/hooks';

type Variables = ReadonlyMap<string, string>;

export type UrlVerdict =
  | { kind: 'allowed'; url: URL }
  /** `unknown` when a variable has no value yet. A complaint repeats nothing that is secret. */
  | { kind: 'refused' | 'unknown'; complaint: string };

/** A webhook's URL, in which variables stand as they are: one may hold the whole URL, or any piece of it. */
export class WebhookUrl {
  readonly variableNames: string[];
  private readonly pieces: (string | { variable: string })[];

  constructor(written: string, site = new Site()) {
    site.need('webhookUrl', written);
    const place = { path: undefined, bodies: [], forbiddenVariables: undefined };
    const parts: Part[] = /\{\{\s*\$(?!var\b[^|}]*\})/.test(written)
      ? []
      : parseTemplate(written, place, site);
    this.pieces = parts.map((part) =>
      typeof part === 'string' ? part : { variable: lateInputOf(part)?.variable ?? '' },
    );
    this.variableNames = this.pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.variable));

    const [start] = this.pieces;
    const sound =
      this.variableNames.length === 0
        ? parseUrl(written) !== undefined
        : typeof start !== 'string' || /^https?(:|$)/i.test(start);
    if (parts.length === 0 && written !== '')
      site.refuse("Of the placeholders, a URL takes only {{$var['name']}}");
    else if (!sound || /[\p{Cc}\p{Cs}]/u.test(written)) site.refuse(`Expected ${EXPECTED}`);
  }

  /** With a mask for each variable that is not among those given, and for a password. */
  show(plainVariables: Variables): string {
    return this.fill(plainVariables, MASK).replace(/^(\w+:\/\/[^/?#:]*:)[^/?#]*@/, `$1${MASK}@`);
  }

  /** Judges the URL as it parses once it is whole, so that no variable's value can lead off the list. */
  judge(variables: Variables, plainVariables: Variables, allowlist: readonly string[]): UrlVerdict {
    const shown = JSON.stringify(this.show(plainVariables));
    const missing = this.variableNames.find((name) => !variables.has(name));
    // A NUL marks where the first gap is: the host is known if it ends before that.
    const text = this.fill(variables, '\0');
    const known = missing === undefined ? text : /^https?:\/\/[^/\\?#\0]+[/\\?#]/i.exec(text)?.[0];
    const url = known === undefined ? undefined : parseUrl(known);
    if (url && !isAllowed(url, allowlist)) {
      const host = this.variableNames.every((name) => plainVariables.has(name)) ? ` (${url.host})` : '';
      const complaint = `The host of ${shown}${host} is not on the organization's allowlist. An admin can add it.`;
      return { kind: 'refused', complaint };
    }
    if (missing !== undefined) {
      return {
        kind: 'unknown',
        complaint: `The URL needs the variable "${missing}". Set it in the collection.`,
      };
    }
    return url ? { kind: 'allowed', url } : { kind: 'refused', complaint: `${shown} is not ${EXPECTED}.` };
  }

  private fill(variables: Variables, gap: string): string {
    return this.pieces
      .map((piece) => (typeof piece === 'string' ? piece : (variables.get(piece.variable) ?? gap)))
      .join('');
  }
}

function parseUrl(text: string): URL | undefined {
  return /^https?:\/\//i.test(text) ? tryUrl(text) : undefined;
}
