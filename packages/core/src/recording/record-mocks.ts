import { isModifier } from '../actions/registry';
import type { Call } from '../http/call';
import { type RecordedMock, inTurn } from '../importers/exchanges';
import { oneLine } from '../importers/exchanges/literals';
import { obtain } from '../match/ends-map';
import type { Match } from '../match/schema';
import { problemsOf } from '../problems';
import { checkRule, compileRule } from '../rules/compile-rule';
import { type RuleDefinition, ruleDefinitionSchema } from '../rules/definition';
import { RuleTable } from '../rules/rule-table';
import { type SaveChecks, Site } from '../rules/site';
import { type Captured, type Take, callOf, rulesMatching } from './captured';
import { exactMatch } from './exact-match';
import { type Group, groupTakes } from './group-takes';
import { looseMatches } from './loose-match';
import { FieldList, type RecordingOptions } from './options';

export interface Remark {
  id: string;
  item: string;
  reason: string;
}

type Definition = RecordedMock['definition'];

export interface Recording {
  /** To be saved in this order. */
  mocks: { definition: Definition; entryIds: string[] }[];
  skipped: Remark[];
  notes: Remark[];
}

/** The collection that the mocks will join. */
export interface Destination {
  table: RuleTable;
  /** By id. */
  definitions: ReadonlyMap<string, RuleDefinition>;
  checks: SaveChecks;
}

export function remarkOn({ id, method, path }: Captured, reason: string): Remark {
  return { id, item: `${method} ${path.slice(0, 200) || '/'}`, reason };
}

/** Reads the lists that the options hold, and tells `site` of each JSONPath that is wrong. */
export function fieldListsOf(
  { ignore = [], pin = [], redact }: RecordingOptions,
  site: Site,
): { ignore: FieldList; pin: FieldList; redact: FieldList | undefined } {
  return {
    ignore: new FieldList(ignore, site.at('ignore')),
    pin: new FieldList(pin, site.at('pin')),
    redact: redact?.length === 0 ? undefined : new FieldList(redact ?? [], site.at('redact')),
  };
}

/** Mocks that give each request, oldest first, the answer that it got, ahead of the rules that answer it now. */
export function recordMocks(
  takes: Take[],
  options: RecordingOptions & { isExact: boolean },
  destination: Destination,
): Recording {
  const recording: Recording = { mocks: [], skipped: [], notes: [] };
  const { isExact, keepCookies = false } = options;
  const { checks } = destination;
  const noteOn =
    ({ entry }: Take) =>
    (reason: string) =>
      void recording.notes.push(remarkOn(entry, reason));
  for (const take of takes.filter(({ entry }) =>
    entry.detail.modifiers?.some(({ action }) => action === 'modify-response'),
  )) {
    noteOn(take)(
      'A modify-response rule had edited this response. While that rule is on, it may edit the mock again.',
    );
  }

  const places = new Map<string, Group[]>();
  const how = {
    ...fieldListsOf(options, new Site()),
    isExact,
    keepCookies,
    maxJsonDepth: checks.limits.jsonDepth,
    noteOn,
  };
  for (const group of groupTakes(takes, how))
    obtain(places, `${group.pattern.method} ${group.pattern.path}`, () => []).push(group);

  const made = [...places].flatMap(([place, groups]) => {
    // A request with a value as recorded goes before the one with a wildcard there.
    const ordered = groups.toSorted((a, b) => a.openness - b.openness);
    const matches = isExact
      ? ordered.map((request) => ({ request, match: exactMatch(request.pattern) }))
      : looseMatches(ordered);
    return matches.map(({ request: group, match }) => {
      const name = oneLine(
        isExact && groups.length > 1 ? `${place.slice(0, 190)} (${groups.indexOf(group) + 1})` : place,
      );
      return { group, definition: definitionOf(name, match, group, noteOn) };
    });
  });

  const sound = made.filter(({ group, definition }) => {
    const flaw = flawIn(definition, checks);
    if (flaw !== undefined)
      recording.skipped.push(...group.members.map(({ take }) => remarkOn(take.entry, flaw)));
    return flaw === undefined;
  });
  recording.skipped.push(...misanswered(sound, checks));

  // The mocks for one path rely on their order, so they share a priority. So do paths that differ only in a UUID.
  const priorities = new Map<string, number>();
  const familyOf = ({ pattern }: Group): string => pattern.path.replace(/\{id\d+\}|[\da-f-]{36}/gi, '');
  for (const { group, definition } of sound) {
    const needed = group.members.map(({ take, call }) => priorityToWin(take.entry, call, destination));
    priorities.set(
      familyOf(group),
      Math.max(priorities.get(familyOf(group)) ?? definition.priority, ...needed),
    );
  }
  recording.mocks = sound.map(({ group, definition }) => ({
    definition: { ...definition, priority: priorities.get(familyOf(group)) ?? definition.priority },
    entryIds: group.members.map(({ take }) => take.entry.id),
  }));
  recording.notes = [...new Map(recording.notes.map((note) => [`${note.id} ${note.reason}`, note])).values()];
  return recording;
}

function definitionOf(
  name: string,
  match: Match,
  { members }: Group,
  noteOn: (take: Take) => (reason: string) => void,
): Definition {
  const isLiteral = members.every(({ response }) => response.template === false);
  // `template` is said once, beside the responses, unless they differ in it.
  const responses = members.map(({ response: { template, ...rest } }) =>
    isLiteral ? rest : { ...rest, template },
  );
  const config = inTurn(responses, (at, reason) => members[at] && noteOn(members[at].take)(reason));
  return {
    name,
    enabled: true,
    priority: 100,
    match,
    action: 'mock',
    config: isLiteral ? { ...config, template: false } : config,
  };
}

function flawIn(definition: Definition, checks: SaveChecks): string | undefined {
  const { error } = ruleDefinitionSchema.safeParse(definition);
  const [problem] = error ? problemsOf(error) : checkRule(definition, checks);
  return problem && `Its mock could not be saved. ${problem.path}: ${problem.message}`;
}

/** Replays the recording against its own mocks, so that a request which would get a wrong answer is never passed over. */
function misanswered(made: { group: Group; definition: Definition }[], { limits }: SaveChecks): Remark[] {
  const table = new RuleTable(
    made.map(({ definition: { config, ...outline } }, at) =>
      compileRule(
        { ...outline, config: { template: false } },
        { id: String(at), key: '', version: 1, isDefault: false, position: at },
      ),
    ),
  );
  return [...new Set(made.flatMap(({ group }) => group.members.map(({ take }) => take)))].flatMap((take) => {
    const [first] = rulesMatching(table, callOf(take.entry, take.request, limits.jsonDepth));
    const answering = first && made[Number(first.id)];
    if (answering?.group.members.some((member) => member.take === take)) return [];
    const reason = answering
      ? `The mock "${answering.definition.name}" of another request would answer it.`
      : 'It is too large or too deeply nested for a rule to match.';
    return [remarkOn(take.entry, reason)];
  });
}

/** Above the rule that answered, and any that would answer now. A rule of one session is no rival in the others. */
function priorityToWin({ ruleId }: Captured, call: Call, { table, definitions }: Destination): number {
  for (const { id, mayPass } of rulesMatching(table, call)) {
    const rival = definitions.get(id);
    if (!rival || isModifier(rival.action)) continue;
    if (id === ruleId || (!mayPass && rival.match.session === undefined)) {
      return Math.min(rival.priority + 1, Number.MAX_SAFE_INTEGER);
    }
  }
  return -Infinity;
}
