// Sorts recorded exchanges into those that one mock answers.
import type { Call } from '../http/call';
import { gistOf } from '../importers/exchanges';
import type { Note, ResponseConfig } from '../importers/exchanges/literal-response';
import { canonicalJson } from '../json/stringify';
import { obtain } from '../match/ends-map';
import { SECRET_MASK } from '../traffic/stored';
import { type Take, callOf } from './captured';
import { type Exchanged, choosingHeaders } from './choosing-headers';
import type { FieldList } from './options';
import { Provenance } from './provenance';
import { finderOf, masksIn } from './redaction';
import { type Replaying, replayedResponse } from './replayed-response';
import { type Choices, type RequestPattern, type Variable, patternOf } from './request-pattern';

/** More calls than this that differ only in a nonce or the clock are polling, and are only answered in turn. */
const MAX_PINNED_REPEATS = 20;

export interface Grouping extends Omit<Replaying, 'secrets'> {
  isExact: boolean;
  ignore: FieldList;
  pin: FieldList;
  maxJsonDepth: number;
  noteOn(take: Take): Note;
}

export interface Member {
  take: Take;
  call: Call;
  response: ResponseConfig;
}

export interface Group {
  pattern: RequestPattern;
  call: Call;
  /** How many of its values are wildcards. */
  openness: number;
  /** Oldest first. */
  members: Member[];
}

interface Sketched extends Member {
  choices: Choices;
  secrets: RegExp | undefined;
  pattern: RequestPattern;
  variables: Variable[];
}

/** `takes` are oldest first. */
export function groupTakes(takes: Take[], how: Grouping): Group[] {
  const alike = new Map<string, Sketched[]>();
  for (const each of sketch(takes, how)) obtain(alike, canonicalJson(each.pattern), () => []).push(each);
  return [...alike.values()].flatMap((members) => split(members, how));
}

function sketch(takes: Take[], how: Grouping): Sketched[] {
  const { ignore, pin, redact } = how;
  const provenance = new Provenance();
  const secrets: string[] = [];
  const places = new Map<string, Exchanged[]>();

  const firstPass = takes.map((take) => {
    const { detail } = take.entry;
    const call = callOf(take.entry, take.request, how.maxJsonDepth);
    const { pattern, variables } = patternOf(call, {
      atMs: call.atMs,
      ignore,
      pin,
      headerNames: [],
      secrets: undefined,
      pins: () => false,
    });
    const [responseHeaders = [], answer] = [detail.responseHeaders, new TextDecoder().decode(take.response)];
    for (const { kind, value } of variables) if (kind === 'secret') secrets.push(value);
    for (const { start, end } of redact ? masksIn(answer, redact) : [])
      secrets.push(answer.slice(start, end));
    const place = obtain(places, [pattern.host, pattern.method, pattern.path].join(' '), () => []);
    place.push({ call, status: take.entry.status, responseHeaders });
    const stable = provenance.see(call, variables, [...responseHeaders, answer].join('\n'));
    return { take, call, place, stable };
  });

  const finder = finderOf(secrets);
  const withMasks = new RegExp([`\\*{${SECRET_MASK.length},}`, finder?.source ?? []].flat().join('|'), 'g');
  const headerNames = new Map(
    [...places.values()].map((place) => [place, choosingHeaders(place, how.isExact, ignore)]),
  );
  return firstPass.map(({ take, call, place, stable }) => {
    const { urlMasked, requestMasked } = take.entry.detail;
    const choices: Choices = {
      atMs: call.atMs,
      ignore,
      pin,
      headerNames: headerNames.get(place) ?? [],
      secrets: (urlMasked ?? requestMasked) ? withMasks : finder,
      pins: ({ kind, value }) =>
        kind !== 'secret' && kind !== 'ignored' && kind !== 'rpc' && stable.has(value),
    };
    const { pattern, variables } = patternOf(call, choices);
    const response = replayedResponse(take, call, variables, { ...how, secrets: finder }, how.noteOn(take));
    return { take, call, choices, secrets: finder, pattern, variables, response };
  });
}

/** Of requests that differ at most in values which the next run may not repeat. */
function split(members: Sketched[], how: Grouping): Group[] {
  const [first] = members;
  if (!first) return [];
  const hasOneAnswer = new Set(members.map(({ response }) => gistOf(response))).size === 1;
  const differing = (kind: Variable['kind']): Set<string> => {
    const values = new Map(first.variables.map(({ id, value }) => [id, value]));
    const others = hasOneAnswer ? [] : members.flatMap(({ variables }) => variables);
    return new Set(
      others.filter((each) => each.kind === kind && values.get(each.id) !== each.value).map(({ id }) => id),
    );
  };

  const likely = differing('likely');
  if (likely.size > 0) return pinning(likely, members, how);
  const perCall = differing('per-call');
  const pinned =
    how.isExact && perCall.size > 0 && members.length <= MAX_PINNED_REPEATS
      ? pinning(perCall, members, how)
      : [];
  if (perCall.size + differing('secret').size > 0) {
    how.noteOn(first.take)(
      `${members.length} requests differ only in a value that is not matched, so they are answered in turn.`,
    );
  }
  if (!hasOneAnswer && members.some(({ call }) => call.header('authorization').length > 0)) {
    how.noteOn(first.take)('Equal requests get their answers in turn, whichever credentials they carry.');
  }
  return [...pinned, groupOf(first, members, how)];
}

function pinning(ids: Set<string>, members: Sketched[], how: Grouping): Group[] {
  const alike = new Map<string, Sketched[]>();
  for (const member of members) {
    const pins: Choices['pins'] = (variable) =>
      (ids.has(variable.id) && variable.kind !== 'secret') || member.choices.pins(variable);
    const { pattern, variables } = patternOf(member.call, { ...member.choices, pins });
    // A parameter of the path that is now matched as it is can no longer be a placeholder's source.
    const response = replayedResponse(
      member.take,
      member.call,
      variables,
      { ...how, secrets: member.secrets },
      () => undefined,
    );
    obtain(alike, canonicalJson(pattern), () => []).push({ ...member, pattern, variables, response });
  }
  const [first] = members;
  const places = new Set(first?.variables.filter(({ id }) => ids.has(id)).map(({ place }) => place));
  if (first)
    how.noteOn(first.take)(
      `Matched as recorded, since nothing else tells its requests apart: ${listed(places)}.`,
    );
  return [...alike.values()].flatMap(([own, ...more]) => (own ? [groupOf(own, [own, ...more], how)] : []));
}

function groupOf({ take, call, pattern, variables }: Sketched, members: Member[], how: Grouping): Group {
  const placesOf = (isSecret: boolean): Set<string> =>
    new Set(
      variables
        .filter(({ kind }) => (kind === 'secret') === isSecret)
        .map(({ place, form }) => (form && form !== 'text' ? `${place} (${form})` : place)),
    );
  const [open, secret] = [placesOf(false), placesOf(true)];
  if (open.size > 0) how.noteOn(take)(`Any value of the same form matches at: ${listed(open)}.`);
  if (secret.size > 0) how.noteOn(take)(`Credentials are not kept, and not matched: ${listed(secret)}.`);
  return { pattern, call, openness: variables.length, members };
}

function listed(places: Set<string>): string {
  const shown = [...places].slice(0, 20).map((place) => place.slice(0, 200));
  return shown.join(', ') + (places.size > shown.length ? `, and ${places.size - shown.length} more` : '');
}
