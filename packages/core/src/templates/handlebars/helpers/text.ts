import type { RE2JS } from 're2js';
import { encodeBase64, textInBase64 } from '../../../http/base64';
import { fieldsOf } from '../../../http/form';
import { percentEncode } from '../../../http/percent-encoding';
import { fromJavaRegex, searchOf } from '../../../match/java-regex';
import { compileRegex, compileRegexWithin, payForRegex } from '../../../match/regex';
import { Mistake } from '../../../rules/site';
import { type Helper, type HelperCall, checkingText, helper, oncePerRun } from '../helper';
import { List, isTruthy } from '../values';
import { tryUrl } from '../../../http/url';

const regexOf = oncePerRun((source, { budget }) => compileRegexWithin(source, budget));
const CHECKS_PATTERN = checkingText(1, (source) => compileRegex({ regex: fromJavaRegex(source) }));
const CHECKS_SEARCH = checkingText(1, (source) => compileRegex({ regex: searchOf(source, true) }));

function regexFor(call: HelperCall, text: string, source = fromJavaRegex(call.text(1))): RE2JS {
  const regex = regexOf(source, call);
  payForRegex(regex, text, call.budget);
  return regex;
}

function regexExtract(call: HelperCall): ReturnType<Helper> {
  const text = call.text(0);
  const wantsGroups = call.given(2) !== undefined;
  const source = searchOf(call.text(1), !wantsGroups);
  const regex = regexFor(call, text, source);
  const matcher = regex.matcher(text);
  const nothing = (): ReturnType<Helper> =>
    call.given('default') ?? `[ERROR: Nothing matched ${call.text(1)}]`;
  if (!wantsGroups) return matcher.find() ? matcher.group(regex.namedGroups().found ?? 0) : nothing();

  const groups: (string | null)[] = [];
  while (matcher.find()) {
    // A search may read all that is left before it settles on a short match.
    call.budget.spend(50 + (text.length - matcher.end()) / 50);
    for (let group = 1; group <= regex.groupCount(); group++) groups.push(matcher.group(group));
  }
  return groups.length === 0 ? nothing() : call.assignOrGive(2, new List(groups));
}

/** With no text to work on, these give their second argument. */
function changing(change: (text: string, call: HelperCall) => string): Helper {
  return (call) => (isTruthy(call.args[0]) ? change(call.text(0), call) : call.given(1));
}

function padding(shareBefore: number): Helper {
  return (call) => {
    const [text, size, pad] = [call.text(0), call.number('size'), call.text('pad', ' ')];
    call.makeRoom(size);
    return text.padStart(text.length + Math.floor((size - text.length) * shareBefore), pad).padEnd(size, pad);
  };
}

function replaced(call: HelperCall, target: string, replacement: string): string {
  const text = call.text(0);
  call.budget.spend(text.length / Math.max(2, target.length));
  const pieces = target === '' ? text.split('') : [];
  for (let at = 0; target !== '' && at <= text.length;) {
    const found = call.budget.indexOf(text, target, at);
    pieces.push(text.slice(at, found < 0 ? undefined : found));
    at = found < 0 ? Infinity : found + target.length;
  }
  call.makeRoom(text.length + pieces.length * replacement.length);
  return pieces.join(replacement);
}

function wordWrap(call: HelperCall): string {
  const [text, width] = [call.text(0), call.number(1)];
  call.budget.spend(text.length);
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.join('\n');
}

/** The usual part of Java's `String.format`. */
function stringFormat(call: HelperCall): string {
  let next = 0;
  const format = call.text(0);
  call.budget.spend(format.length);
  return format.replace(
    /%(?:(\d\d?)\$)?([-0,]{0,3})(\d{0,3})(?:\.(\d\d?))?(.?)/g,
    (
      _,
      place: string | undefined,
      flags: string,
      width: string,
      precision: string | undefined,
      kind: string,
    ) => {
      if (kind === '%' || kind === 'n') return kind === 'n' ? '\n' : kind;
      if (!/^[sbdfx]$/i.test(kind)) throw new Mistake(`%${kind} is not supported; use %s, %d, %f, %x or %b`);
      const at = place === undefined ? ++next : Number(place);
      let text = /[sb]/i.test(kind)
        ? call.text(at).slice(0, Number(precision ?? Infinity))
        : kind === 'f'
          ? call.number(at).toFixed(Number(precision ?? 6))
          : Math.trunc(call.number(at)).toString(kind === 'd' ? 10 : 16);
      if (flags.includes(',') && /[df]/.test(kind))
        text = text.replace(/\d+/, (whole) => BigInt(whole).toLocaleString('en-US'));
      if (/[SX]/.test(kind)) text = text.toUpperCase();
      call.makeRoom(text.length + Number(width));
      call.budget.spend(20 + (text.length + Number(width)) / 4);
      return flags.includes('-')
        ? text.padEnd(Number(width))
        : text.padStart(Number(width), flags.includes('0') ? '0' : ' ');
    },
  );
}

function base64(call: HelperCall): string {
  const { input } = call;
  call.budget.spend(input.length / 4);
  if (call.given('decode') !== true)
    return encodeBase64(input).replace(/=+$/, call.given('padding') === false ? '' : '$&');
  const decoded = textInBase64(input);
  if (decoded === undefined) throw new Mistake('the text is not base64');
  return decoded;
}

function urlEncode(call: HelperCall): string {
  const { input } = call;
  call.budget.spend(2 * input.length);
  if (call.given('decode') === true) return fieldsOf(`=${input.replaceAll('&', '%26')}`)[0]?.[1] ?? '';
  return input.replace(/[^\w.* -]+/g, percentEncode).replaceAll(' ', '+');
}

export const TEXT_HELPERS: Record<string, Helper> = {
  trim: helper((call) => call.input.trim(), { readsBlock: true }),
  base64: helper(base64, { readsBlock: true }),
  urlEncode: helper(urlEncode, { readsBlock: true }),
  matches: helper((call) => call.branch(regexFor(call, call.text(0)).matches(call.text(0))), CHECKS_PATTERN),
  regexExtract: helper(regexExtract, CHECKS_SEARCH),
  upper: changing((text) => text.toUpperCase()),
  lower: changing((text) => text.toLowerCase()),
  capitalizeFirst: changing((text) => text.charAt(0).toUpperCase() + text.slice(1)),
  capitalize: changing((text, call) => {
    call.budget.spend(text.length);
    return (call.given('fully') === true ? text.toLowerCase() : text).replace(/(?<!\S)\S/gu, (first) =>
      first.toUpperCase(),
    );
  }),
  slugify: changing((text) =>
    text
      .replace(/[^\p{L} ]/gu, '')
      .replaceAll(' ', '-')
      .toLowerCase(),
  ),
  stripTags: changing((text) => text.replace(/<[^<>]*>/g, '')),
  abbreviate: (call) =>
    call.text(0).length > call.number(1) ? `${call.text(0).slice(0, call.number(1) - 3)}...` : call.text(0),
  substring: (call) => call.text(0).slice(call.number(1), call.number(2, Number.MAX_SAFE_INTEGER)),
  replace: (call) => replaced(call, call.text(1), call.text(2)),
  cut: (call) => replaced(call, call.text(1, ' '), ''),
  ljust: padding(0),
  center: padding(0.5),
  rjust: padding(1),
  wordWrap,
  stringFormat,
  defaultIfEmpty: ({ args: [value, fallback] }) => (isTruthy(value) ? value : fallback),
  // A template learns nothing of the gateway's machine.
  hostname: ({ run }) => tryUrl(run.scope.caller?.baseUrl ?? '')?.hostname,
  systemValue: (call) => `[ERROR: Access to ${call.text('key')} is denied]`,
  yesno(call) {
    const answer = call.given(0) === undefined ? 'maybe' : isTruthy(call.args[0]) ? 'yes' : 'no';
    return call.given(answer) ?? answer;
  },
};
