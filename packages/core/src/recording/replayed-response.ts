// A recorded response as a mock's, with its secrets masked, and a placeholder for what it repeats of the request.
import type { Call } from '../http/call';
import { headerValue, headerValues, withoutHeaders } from '../http/headers';
import { linkTargetsIn } from '../http/link';
import { literalResponse, type Note, type ResponseConfig } from '../importers/exchanges/literal-response';
import { unmaskedHeaders } from '../importers/exchanges/masks';
import { visitScalars } from '../json/spans';
import { quoteRegex } from '../match/regex';
import { headerPairsOf } from '../traffic/header-map';
import { REDACTED } from '../traffic/stored';
import type { Take } from './captured';
import type { FieldList } from './options';
import { type Edit, documentsIn, masksIn } from './redaction';
import type { Variable } from './request-pattern';
import { streamChunks } from './stream-chunks';
import { isCallId, isSecret } from './volatile';
import { tryUrl } from '../http/url';

/** A shorter id would be found by chance. */
const MIN_ECHO_LENGTH = 6;
const MAX_ECHOES = 100;

const LEADS_AWAY =
  'Its Location or Link names the real API, so a client that follows it is neither recorded nor replayed. Use the forward proxy, or switch on rewriteRedirects.';

export interface Replaying {
  /** Undefined if nothing is to be masked. */
  redact: FieldList | undefined;
  secrets: RegExp | undefined;
  keepCookies: boolean;
}

export function replayedResponse(
  take: Take,
  call: Call,
  variables: Variable[],
  how: Replaying,
  note: Note,
): ResponseConfig {
  const config = asSent(take, how.keepCookies, note);
  const sources = echoSources(call, variables);
  const ids =
    sources.size === 0
      ? undefined
      : new RegExp(
          `(?<![A-Za-z\\d])(?:${[...sources.keys()].map(quoteRegex).join('|')})(?![A-Za-z\\d])`,
          'g',
        );
  const { redirectBase } = take.entry.detail;
  if (leadsToTarget(take)) note(LEADS_AWAY);
  if (take.entry.detail.error)
    note('The caller left during this stream, so it is replayed as far as it had come.');

  const editsOf = (text: string, header?: string): Edit[] => {
    const all = (finder: RegExp | undefined, edit: (found: string) => Omit<Edit, 'start' | 'end'>): Edit[] =>
      Array.from(finder ? text.matchAll(finder) : [], ({ 0: found, index }) => ({
        start: index,
        end: index + found.length,
        ...edit(found),
      }));
    return apart([
      ...(header !== undefined && how.redact && (how.redact.has(header) || isSecret(header, text))
        ? [{ start: 0, end: text.length, text: REDACTED, field: header }]
        : []),
      ...(how.redact && header?.toLowerCase() !== 'set-cookie'
        ? [
            ...masksIn(text, how.redact),
            ...all(how.secrets, () => ({
              text: REDACTED,
              field: 'a secret from elsewhere in the recording',
            })),
          ]
        : []),
      ...(redirectBase ? baseUrlEdits(text, header?.toLowerCase(), redirectBase) : []),
      ...(header === undefined ? rpcEchoes(text, variables) : []),
      ...all(ids, (id) => ({ text: `{{${sources.get(id) ?? ''}}}` })),
    ]);
  };

  const pieces = config.chunks?.map(({ data }) => data) ?? [config.body];
  const texts = pieces.every((piece) => typeof piece === 'string') ? pieces : [];
  const inBody = editsOf(texts.join(''));
  const inHeaders = Object.entries(config.headers ?? {}).map(([name, values]) => ({
    name,
    lines: [values].flat().map((value) => ({ value, edits: editsOf(value, name) })),
  }));
  const edits = [...inBody, ...inHeaders.flatMap(({ lines }) => lines.flatMap((line) => line.edits))];
  const masked = new Set(edits.flatMap(({ field }) => field ?? []));
  if (masked.size > 0) note(`Masked in the response: ${[...masked].slice(0, 20).join(', ')}.`);
  if (edits.length === 0) return { ...config, template: false };

  const isTemplate = edits.some(({ field }) => field === undefined);
  const edited = edit(texts, inBody, isTemplate);
  const headers = inHeaders.map(({ name, lines }) => {
    const values = lines.flatMap(({ value, edits: own }) => edit([value], own, isTemplate));
    return [name, values.length === 1 ? values.join('') : values] as const;
  });
  const chunks = config.chunks?.map((chunk, at) => ({
    ...chunk,
    ...(texts.length > 0 && { data: edited[at] }),
  }));
  return {
    ...config,
    headers: Object.fromEntries(headers),
    ...(chunks ? { chunks } : texts.length > 0 && { body: edited.join('') }),
    template: isTemplate,
  };
}

/** The gateway pointed these URLs at the session that was recorded, and a replay has an address of its own. */
function baseUrlEdits(text: string, header: string | undefined, base: string): Edit[] {
  if (header !== 'location' && header !== 'link') return [];
  return (header === 'link' ? linkTargetsIn(text) : [{ url: text, start: 0 }])
    .filter(({ url }) => url.startsWith(base) && /^([/?#{]|$)/.test(url.slice(base.length)))
    .map(({ start }) => ({ start, end: start + base.length, text: '{{$baseUrl}}' }));
}

/** A path that the gateway put below the recorded session's would hide the cookie from a replay at any other address. */
function atAnyAddress(cookie: string, base: string | undefined): string {
  const prefix = tryUrl(base ?? '')?.pathname ?? '/';
  if (prefix === '/') return cookie;
  return cookie.replace(new RegExp(`; Path=${quoteRegex(prefix)}(/[^;]*)?(?=;|$)`, 'g'), '; Path=/');
}

function leadsToTarget({ entry: { direction, detail } }: Take): boolean {
  const origin = tryUrl(detail.target ?? '')?.origin;
  if (direction !== 'in' || origin === undefined) return false;
  return ['location', 'link'].some((name) =>
    headerValue(detail.responseHeaders ?? [], name)?.includes(`${origin}/`),
  );
}

function asSent(
  { entry: { method, status, detail }, response }: Take,
  keepCookies: boolean,
  note: Note,
): ResponseConfig {
  const headers = unmaskedHeaders(detail.responseHeaders ?? [], note);
  const type = headerValue(headers, 'content-type');
  const cookies = keepCookies
    ? headerValues(headers, 'set-cookie').map((cookie) => atAnyAddress(cookie, detail.redirectBase))
    : [];
  if (keepCookies && headerValue(detail.responseHeaders ?? [], 'set-cookie')?.includes(REDACTED)) {
    note(
      'Its cookies were masked when they were captured. Take set-cookie out of redactHeaders, and record again.',
    );
  }
  const config = literalResponse(
    {
      status,
      statusText: detail.statusText,
      headers: keepCookies ? withoutHeaders(headers, ['set-cookie']) : headers,
      body: response,
      chunks: streamChunks(response, type ?? '', detail),
    },
    note,
  );
  const length = method === 'HEAD' ? headerValue(headers, 'content-length') : undefined;
  const more = {
    ...(length !== undefined && { 'Content-Length': length }),
    ...(cookies.length > 0 && { 'Set-Cookie': cookies }),
    ...(type === undefined && response.length > 0 && { 'Content-Type': [] }),
  };
  return Object.keys(more).length === 0 ? config : { ...config, headers: { ...config.headers, ...more } };
}

/** By each id that the caller made up, the placeholder that gives it. */
function echoSources(call: Call, variables: Variable[]): Map<string, string> {
  const inHeaders = headerPairsOf(call.headers).filter(([name]) => isCallId(name));
  const inRequest = variables.filter(
    ({ kind, form }) => kind !== 'secret' && !/^(time|date)/.test(form ?? ''),
  );
  const pairs = [
    ...inRequest.flatMap(({ value, source }) => (source === undefined ? [] : [[value, source] as const])),
    ...inHeaders.map(([name, value]) => [value, `$reqHeader['${name.toLowerCase()}']`] as const),
  ];
  const usable = pairs.filter(
    ([value]) => value.length >= MIN_ECHO_LENGTH && /^[\w.:=+/-]{1,200}$/.test(value),
  );
  // Of two sources the first is taken, as a header may be missing on replay.
  return new Map(usable.slice(0, MAX_ECHOES).reverse());
}

/** A JSON-RPC id is mostly a small number, and so is known by its place. */
function rpcEchoes(text: string, variables: Variable[]): Edit[] {
  const ids = variables.filter(({ kind }) => kind === 'rpc');
  const edits: Edit[] = [];
  for (const { source: json, offset } of ids.length === 0 ? [] : documentsIn(text)) {
    visitScalars(json, (location, { start, end }) => {
      const place = location.filter((key) => typeof key === 'string').join('.');
      if (place !== 'id' && place !== 'params.progressToken') return;
      const written = json.slice(start, end);
      const source = ids.find(({ value }) => value === written || JSON.stringify(value) === written)?.source;
      if (source !== undefined)
        edits.push({ start: offset + start, end: offset + end, text: `{{${source}}}` });
    });
  }
  return edits;
}

/** In order. Of two that overlap, the one that starts first stays, or else the one that was given first. */
function apart(edits: Edit[]): Edit[] {
  let end = 0;
  return edits.sort((a, b) => a.start - b.start).filter((each) => each.start >= end && (end = each.end) >= 0);
}

/** The pieces of one text after the edits. An edit that spans several goes where it starts. */
function edit(pieces: string[], edits: Edit[], isTemplate: boolean): string[] {
  const text = pieces.join('');
  const literal = (start: number, end: number): string =>
    isTemplate ? text.slice(start, end).replace(/\{\{(?=\s*\$)/g, '{{$$braces}}') : text.slice(start, end);
  let [at, pieceEnd, next] = [0, 0, 0];
  return pieces.map((piece) => {
    pieceEnd += piece.length;
    let result = '';
    for (let each = edits[next]; each && each.start < pieceEnd; each = edits[++next]) {
      result += literal(at, each.start) + each.text;
      at = each.end;
    }
    result += literal(at, Math.max(at, pieceEnd));
    at = Math.max(at, pieceEnd);
    return result;
  });
}
