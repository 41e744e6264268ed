import type { Skipped } from '../../api/imports';
import { filePathSchema } from '../../collections/names';

import { type JsonValue, isJsonObject } from '../../json/value';
import type { RuleDefinition } from '../../rules/definition';
import { START_STATE } from '../../state/schema';
import { fieldAt, membersAt, numberAt, textAt } from '../document/fields';
import { oneLine } from '../exchanges/literals';
import { type ImportedRule, type Importer, keyOf, requireFewItems } from '../importer';
import { type FileLookup, type Modifier, type Surroundings, answerOf, modifiersOf } from './answer';
import { filesIn, leftOutIn, mappingsIn } from './bundle';

import { matchOf } from './match';
import { keepOrder } from '../precedence';
import { webhookParametersOf, webhooksOf } from './webhooks';

/** In WireMock 1 is the highest priority and 5 the usual one, which so becomes our usual 100. */
const PRIORITY_SUM = 105;
const MAX_LABEL_LENGTH = 200;

/** Those that are read, and those that have no effect on a call. */
const KNOWN =
  /^(request|response|(uu)?id|name|priority|scenarioName|(required|new)ScenarioState|postServeActions|serveEventListeners|metadata|persistent|insertionIndex|\$schema|__source)$/;

interface Reading extends Surroundings {
  allowlist: readonly string[];
  /** Those met so far. */
  ids: Set<string>;
  skipped: Skipped[];
}

export const wiremock: Importer = {
  recognizes: (document) => mappingsIn(document) !== undefined,

  read(document, context) {
    const mappings = mappingsIn(document) ?? [];
    requireFewItems(mappings.length, 'mappings', context.limits);
    const skipped = leftOutIn(document);
    const files = filesIn(document);
    for (const [path, { length }] of files) {
      const limit = context.limits.mockBodyBytes;
      const reason =
        length > limit
          ? `It has ${length} bytes, and the limit is ${limit} (UNDERSTUDY_MAX_MOCK_BODY_BYTES).`
          : filePathSchema.safeParse(path).error?.issues[0]?.message;
      if (reason === undefined) continue;
      skipped.push({ item: `__files/${path}`, reason });
      files.delete(path);
    }

    const unnamed = new Set(files.keys());
    const fileAt: FileLookup = (path) => {
      // A name that is a template may come to any file of its folder.
      const start = path.split('{{', 1).join('');
      for (const name of start === path ? [path] : unnamed) if (name.startsWith(start)) unnamed.delete(name);
      return files.get(path) ?? context.files.has(path);
    };
    const { templating = false, allowlist = [] } = context;
    const reading = { fileAt, templating, allowlist, ids: new Set<string>(), skipped };
    const stubs = mappings.flatMap((mapping, at) => stubOf(mapping, at, reading));
    for (const path of unnamed) {
      const reason =
        'It was uploaded, but no mapping names it. A map-local rule can serve it at its own path.';
      skipped.push({ item: `__files/${path}`, reason });
    }
    // In WireMock the newest of two that match wins.
    stubs.reverse().sort((a, b) => b.rule.definition.priority - a.rule.definition.priority);
    // Modifiers go before all answers of their priority, so a mapping that has some must share it with no other.
    const modified = stubs.filter(({ modifiers }) => modifiers.length > 0).map(({ rule }) => rule.definition);
    keepOrder(
      stubs.map(({ rule }) => rule.definition),
      new Set(modified),
    );
    const rules = stubs.flatMap(({ rule, modifiers }) => [
      ...modifiers.map((modifier) => beside(rule, modifier)),
      rule,
    ]);
    return {
      rules,
      skipped,
      files: [...files].map(([path, bytes]) => ({ path, bytes })),
    };
  },
};

interface Stub {
  rule: ImportedRule;
  modifiers: Modifier[];
}

function beside({ item, key, definition }: ImportedRule, modifier: Modifier): ImportedRule {
  const { name, enabled, priority, match, scenario } = definition;
  const gate =
    scenario?.state === undefined ? {} : { scenario: { name: scenario.name, state: scenario.state } };
  return {
    item,
    key: keyOf('wiremock', [key, modifier.action]),
    definition: { name, enabled, priority, match, ...gate, ...modifier },
  };
}

function stubOf(mapping: JsonValue, at: number, reading: Reading): Stub[] {
  const { ids, skipped } = reading;
  const request = fieldAt(mapping, 'request');
  const place = membersAt(request).find(([name]) => name.startsWith('url'));
  const label = `${textAt(request, 'method') ?? 'ANY'} ${textAt(place?.[1]) ?? '*'}`;
  const name = textAt(mapping, 'name') || label;
  const item = `${textAt(mapping, '__source') ?? `Mapping ${at + 1}`}: ${name}`;
  const note = (reason: string): void => void skipped.push({ item, reason });
  if (!isJsonObject(request)) {
    note('It has no "request", so it is not a mapping.');
    return [];
  }

  const unmatched: string[] = [];
  const match = matchOf(request, { weakened: note, unmatched: (matcher) => unmatched.push(matcher) });
  if (unmatched.length > 0) {
    note(
      `Its rule is switched off, since it would match too much: there is no counterpart to ${unmatched.join('; ')}.`,
    );
  }
  const unknown = membersAt(mapping).flatMap(([field]) => (KNOWN.test(field) ? [] : field));
  if (unknown.length > 0) note(`Left out of the mapping: ${unknown.join(', ')}.`);
  const scenario = scenarioOf(mapping);
  const priority = PRIORITY_SUM - (numberAt(mapping, 'priority') ?? 5);
  const id = textAt(mapping, 'id') ?? textAt(mapping, 'uuid');
  const definition: RuleDefinition = {
    name: oneLine(name),
    enabled: unmatched.length === 0,
    priority,
    match,
    ...(scenario && { scenario }),
    ...answerOf(fieldAt(mapping, 'response'), reading, note),
  };
  const webhooks = webhooksOf(mapping, reading.allowlist, note);
  if (webhooks.length > 0 && definition.action !== 'mock')
    note('Its webhooks were left out: only a mock has them.');
  else if (webhooks.length > 0 && definition.action === 'mock') {
    const parameters = [...membersAt(definition.config.parameters), ...webhookParametersOf(mapping)];
    Object.assign(
      definition.config,
      { webhooks },
      parameters.length > 0 && { parameters: Object.fromEntries(parameters) },
    );
  }
  // Copied mappings often share an id.
  const identity =
    id === undefined || ids.has(id) ? [inOneOrder(request), priority, scenario?.name, scenario?.state] : id;
  if (id !== undefined) ids.add(id);
  const modifiers = definition.action === 'map-remote' ? modifiersOf(fieldAt(mapping, 'response'), note) : [];
  return [{ rule: { item, key: keyOf('wiremock', identity), definition }, modifiers }];
}

/** A tool that saves a mapping again may order its members otherwise. */
function inOneOrder(value: JsonValue): JsonValue {
  if (Array.isArray(value)) return value.map(inOneOrder);
  if (!isJsonObject(value)) return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, inOneOrder(fieldAt(value, name) ?? null)]));
}

/** A recording names its scenarios and states after the URL, and tells them apart only at their ends. */
function shortened(label: string | undefined): string | undefined {
  if (label === undefined || label.length <= MAX_LABEL_LENGTH) return label;
  const mark = keyOf('wiremock', label);
  return `${oneLine(label.slice(0, MAX_LABEL_LENGTH - mark.length - 1))} ${mark}`;
}

/** WireMock ignores states that have no scenario's name beside them. */
function scenarioOf(mapping: JsonValue): RuleDefinition['scenario'] {
  const stateAt = (field: string): string | undefined => {
    const state = textAt(mapping, field);
    if (state === 'Started') return START_STATE;
    return state === START_STATE ? `${state} (WireMock)` : shortened(state);
  };
  const [name, state, next] = [
    shortened(textAt(mapping, 'scenarioName')),
    stateAt('requiredScenarioState'),
    stateAt('newScenarioState'),
  ];
  return name && (state || next) ? { name, ...(state && { state }), ...(next && { next }) } : undefined;
}
