// Finds the values in a request that the next run will not repeat, by their form and by the name that they go under.
import { FORMS, type Form } from '../conditions/wildcards';
import type { Span } from '../json/spans';
import { parseMoment } from '../time/moment';

/**
 * `secret` and `ignored` are never matched, and nor is `rpc`, a JSON-RPC id. `per-call` is known to be new each time.
 * `likely` only has the form of such a value, and may be what the call is about.
 */
export type Volatility = 'secret' | 'ignored' | 'rpc' | 'per-call' | 'likely';

export interface Volatile extends Span {
  form: Form | 'text' | undefined;
  kind: Volatility;
}

export interface Surroundings {
  /** When the request was made. */
  atMs: number;
  isIgnored(name: string): boolean;
  /** Finds the values that were masked in responses. */
  secrets: RegExp | undefined;
}

const DAY_MS = 86_400_000;
const CLOCK_SLACK_MS = 120_000;

const SECRET_NAME =
  /(api|secret|private|secretaccess|subscription)keys?$|(access|auth|authorization|id|refresh|session|security|bearer|csrf|xsrf)token$|secret(string)?$|passw(or)?d$|credential$|^(pwd|x(amz|goog)signature)$/;
/** These hold a secret only if the value looks like one. */
const LIKELY_SECRET_NAME = /token$|^(authorization|appid|pass)$/;
const PAGING_NAME = /(page|paging|pagination|next|continuation|cursor|sync|start|resume)token$/;
const SIGNATURE_NAME = /(nonce|signature|hmac|codeverifier|codechallenge|signaturevalue|digestvalue)$|^sig$/;
const CALL_ID_NAME =
  /(request|trace|span|correlation)id$|idempotency(key|token)$|^(clienttoken|traceparent)$/;
const RUN_ID_NAME = /(call|tooluse|run|session|conversation|message|thread)id$/;
const CLOCK_NAME = /timestamp$|^(ts?|_|now|iat|xamzdate)$/;
const TIME_NAME = /time|date|created|updated|expires|^(at|when|exp|nbf|since|until)$/;
/** A time under one of these is what the call is about, unless it is near the clock's. */
const SUBJECT_NAME =
  /^(from|to|since|until|before|after|start|begin|end|due)s?(at|time|date|timestamp)?$|^[gl]te?$|([gl]te|from|until|before|after|(time|date)(min|max))$|depart|arriv|deadline|check(in|out)|schedul|birth/;
const TIME_WORDS = /(today|now|current|time|date)\b[^.\n]{0,20}$/i;

/** Tokens that say what they are. */
export const KNOWN_SECRET = String.raw`\beyJ[\w-]{8,4000}\.[\w-]{8,8000}\.[\w-]{0,4000}|\b(?:sk-|[sr]k_(?:live|test)_|gh[pousr]_|xox[abp]-)[\w-]{16,200}|(?<=://[\w.%-]{1,100}:)[\w.%!*+=~-]{3,200}(?=@)|(?<=\bbot\d{8,10}:)[\w-]{30,50}`;

const BY_FORM = new RegExp(
  `(?<secret>${KNOWN_SECRET})|(?<![A-Za-z\\d])(?:(?<uuid>${FORMS.uuid})` +
    `|(?<![.:])(?:(?<time>${FORMS.time})|(?<date>${FORMS.date})|(?<timestamp>${FORMS.timestamp}))` +
    `|(?<prefix>(?:call|toolu|run|req|trace|span|msg|sess|UsernameToken|Timestamp|TS)[_-])(?<id>[A-Za-z\\d]{6,64})(?![-_]))(?![A-Za-z\\d])`,
  'g',
);

/** `name=value`, `"name": "value"`, `name="value"` and `<name>value<`. The value is only looked ahead at. */
const NAMED = new RegExp(
  String.raw`<(?:[\w.-]{1,40}:)?([\w.-]{1,64})(?:\s[^<>]{0,400})?>(?=([^<]{1,8192})<)` +
    String.raw`|(?<![\w.-])([\w.-]{1,64})(?:\\?["']?(?:=|: ?)\\?["'](?=([^"'\\]{1,8192})\\?["'])|(?:=|": ?)(?=([\w%+/=.~-]{1,8192})))`,
  'g',
);

export function* namedValuesIn(text: string): Generator<Span & { name: string }> {
  for (const { 0: head, 1: element, 2: content, 3: key, 4: quoted, 5: bare, index } of text.matchAll(NAMED)) {
    const start = index + head.length;
    yield { name: element ?? key ?? '', start, end: start + (content ?? quoted ?? bare ?? '').length };
  }
}

function plain(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '') || name;
}

/** A short `token` is more likely to name a thing than to open one, and a model's is a word. */
export function isSecret(name: string, value: string): boolean {
  const key = plain(name);
  if (value === '' || /^(has|is|requires?)[_A-Z-]/.test(name)) return false;
  if (SECRET_NAME.test(key)) return true;
  const looksSecret = value.length >= 20 && !/^\s*\p{L}\p{Ll}*$/u.test(value) && !hasForm(value, 'uuid');
  return (
    (/^(token|authorization)$/.test(key) && hasForm(value, 'uuid')) ||
    (looksSecret && LIKELY_SECRET_NAME.test(key) && !PAGING_NAME.test(key))
  );
}

/** The name that a text gives to the value at this place, as in `"name": "`, `name=` or `<name>`. */
export function labelBefore(text: string, at: number): string {
  return /([\w-]+)(?:\\?["']?(?:=|: ?)\\?["']?|>)$/.exec(text.slice(Math.max(0, at - 80), at))?.[1] ?? '';
}

export function isCallId(name: string): boolean {
  return CALL_ID_NAME.test(plain(name));
}

/** In order, and none within another. `name` is that of the field whose value the text is. */
export function volatilesIn(text: string, name: string, around: Surroundings): Volatile[] {
  const whole = byName(name, text, around);
  if (whole) return [{ ...whole, start: 0, end: text.length }];

  const found: Volatile[] = [];
  for (const { 0: secret, index } of around.secrets ? text.matchAll(around.secrets) : []) {
    found.push({ form: undefined, kind: 'secret', start: index, end: index + secret.length });
  }
  for (const { name: inner, ...span } of namedValuesIn(text)) {
    const named = byName(inner, text.slice(span.start, span.end), around);
    if (named) found.push({ ...named, ...span, ...(named.form === 'text' && { form: undefined }) });
  }
  for (const match of text.matchAll(BY_FORM)) {
    const volatile = byForm(match, text, name, around);
    if (volatile) found.push(volatile);
  }
  let end = 0;
  return found.sort((a, b) => a.start - b.start).filter((each) => each.start >= end && (end = each.end) > 0);
}

function hasForm(text: string, form: Form): boolean {
  return text.length <= 4096 && new RegExp(`^(?:${FORMS[form]})$`).test(text);
}

function byName(
  name: string,
  value: string,
  around: Surroundings,
): Pick<Volatile, 'form' | 'kind'> | undefined {
  if (name === '' || value === '') return undefined;
  if (around.isIgnored(name)) return { form: undefined, kind: 'ignored' };
  const key = plain(name);
  if (isSecret(name, value) || (key === 'key' && /^[\w-]{30,}$/.test(value) && !hasForm(value, 'uuid')))
    return { form: 'text', kind: 'secret' };
  const formOf = (): Volatile['form'] =>
    (['uuid', 'token'] as const).find((form) => hasForm(value, form)) ?? 'text';
  if (/\s/.test(value) && !CLOCK_NAME.test(key)) return undefined;
  // With brackets, it is the signature of a function.
  if (/[()]/.test(value)) return undefined;
  // OAuth's, and not the name of a status.
  if (key === 'state' && /^[\w+/=.~-]{16,}$/.test(value) && looksRandom(value.replace(/\W|_/g, '')))
    return { form: formOf(), kind: 'likely' };
  if (SIGNATURE_NAME.test(key) || CALL_ID_NAME.test(key)) return { form: formOf(), kind: 'per-call' };
  if (CLOCK_NAME.test(key)) {
    const form =
      (['timestamp', 'time'] as const).find((each) => hasForm(value, each)) ??
      (key === '_' ? 'text' : undefined);
    return form && { form, kind: 'per-call' };
  }
  return RUN_ID_NAME.test(key) && looksRandom(value) ? { form: formOf(), kind: 'likely' } : undefined;
}

function looksRandom(text: string): boolean {
  const tail = /[A-Za-z\d]*$/.exec(text.slice(-64))?.[0] ?? '';
  return (
    tail.length >= 8 && (/\d/.test(tail) || /[a-z].*[A-Z].*[a-z].*[A-Z]/.test(tail) || /^[a-f]+$/.test(tail))
  );
}

function byForm(
  { 0: value, index, groups = {} }: RegExpExecArray,
  text: string,
  name: string,
  { atMs }: Surroundings,
): Volatile | undefined {
  const span = { start: index, end: index + value.length };
  if (groups.secret) return { ...span, form: undefined, kind: 'secret' };
  if (groups.uuid) return { ...span, form: 'uuid', kind: 'likely' };
  if (groups.prefix) {
    return looksRandom(value)
      ? { ...span, start: index + groups.prefix.length, form: 'token', kind: 'likely' }
      : undefined;
  }

  const form = groups.time ? 'time' : groups.date ? 'date' : 'timestamp';
  const ms =
    form === 'timestamp' ? Number(value.slice(0, 10)) * 1000 : (parseMoment(value)?.ms ?? Date.parse(value));
  const distanceMs = Math.abs(ms - atMs);
  if (form !== 'date' && distanceMs < CLOCK_SLACK_MS) return { ...span, form, kind: 'per-call' };
  const isNear = distanceMs < 1.5 * DAY_MS;
  if (!isNear && SUBJECT_NAME.test(plain(labelBefore(text, index) || name))) return undefined;
  const isAnnounced = TIME_WORDS.test(text.slice(Math.max(0, index - 40), index));
  // A bare date, hour or long number is mostly what the call is about: a booking, a meeting, an account.
  const isTime =
    form === 'timestamp'
      ? /^[12]/.test(value) && (isAnnounced || TIME_NAME.test(plain(name)) || /(_a|[a-z]A)t$/.test(name))
      : isAnnounced || (form === 'time' && /\d{4}|:\d\d:/.test(value));
  return isTime || isNear ? { ...span, form, kind: 'likely' } : undefined;
}
