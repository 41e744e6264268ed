import type { ActionConfigs } from '../../actions/registry';
import type { Skipped } from '../../api/imports';
import type { JsonValue } from '../../json/value';
import type { Match, Pattern } from '../../match/schema';
import { Mistake } from '../../rules/site';
import { type Field, fieldAt, listAt, numberAt, textAt } from '../document/fields';
import { type Note, type ResponseConfig, fittingHeaders } from '../exchanges/literal-response';
import { oneLine } from '../exchanges/literals';
import { type ImportContext, type ImportedRule, type Importer, keyOf, requireFewItems } from '../importer';
import { keepOrder } from '../precedence';
import { flawInTemplate } from '../templated';
import { conditionsOf } from './conditions';
import { translateTemplate } from './template';

interface Reading extends ImportContext {
  environment: JsonValue;
  skipped: Skipped[];
}

export const mockoon: Importer = {
  recognizes: (document) =>
    Array.isArray(fieldAt(document, 'routes')) &&
    (fieldAt(document, 'lastMigration') ?? fieldAt(document, 'endpointPrefix')) !== undefined,

  read(environment, context) {
    const routes = routesOf(environment);
    requireFewItems(
      routes.reduce((sum: number, route) => sum + 1 + listAt(route, 'responses').length, 0),
      'routes and responses',
      context.limits,
    );
    const skipped: Skipped[] = [];
    const rules = routes.flatMap((route) => rulesOf(route, { ...context, environment, skipped }));
    keepOrder(rules.map(({ definition }) => definition));
    if (fieldAt(environment, 'cors') === true) {
      skipped.push({
        item: 'cors',
        reason: "No rule answers preflight requests. Switch on `cors` in the collection's settings.",
      });
    }
    const targetUrl =
      fieldAt(environment, 'proxyMode') === true ? textAt(environment, 'proxyHost') : undefined;
    return { rules, skipped, targetUrl: targetUrl || undefined };
  },
};

/** In the order of Mockoon's sidebar, which is the order in which it tries them. */
function routesOf(environment: JsonValue): JsonValue[] {
  const byId = (field: string): Map<string | undefined, JsonValue> =>
    new Map(listAt(environment, field).map((each) => [textAt(each, 'uuid'), each]));
  const [routes, folders] = [byId('routes'), byId('folders')];
  const ordered = new Set<JsonValue>();
  const waiting = listAt(environment, 'rootChildren').toReversed();
  for (let child = waiting.pop(); child !== undefined; child = waiting.pop()) {
    const id = textAt(child, 'uuid');
    const route = routes.get(id);
    if (route !== undefined) ordered.add(route);
    for (const inner of listAt(folders.get(id), 'children').toReversed()) waiting.push(inner);
    folders.delete(id);
  }
  return [...new Set([...ordered, ...listAt(environment, 'routes')])];
}

function rulesOf(route: JsonValue, reading: Reading): ImportedRule[] {
  const endpoint =
    `/${[textAt(reading.environment, 'endpointPrefix'), textAt(route, 'endpoint')].filter(Boolean).join('/')}`.replace(
      /\/{2,}/g,
      '/',
    );
  const method = textAt(route, 'method')?.toUpperCase() || 'ALL';
  const item = `${method} ${endpoint}`;
  const note: Note = (reason) => reading.skipped.push({ item, reason });
  const [type = 'http', mode, responses] = [
    textAt(route, 'type'),
    textAt(route, 'responseMode'),
    listAt(route, 'responses'),
  ];
  if (type !== 'http') note(`A route of the type "${type}" has no counterpart.`);
  if (type !== 'http' || responses.length === 0) return [];

  const place: Match = { ...(method !== 'ALL' && { method }), path: pathOf(endpoint) };
  const ruleOf = (
    response: Field,
    role: string,
    config: ActionConfigs['mock'],
    more: Partial<Pick<ImportedRule['definition'], 'match' | 'enabled' | 'probability'>> = {},
  ): ImportedRule => ({
    item,
    key: keyOf('mockoon', [textAt(route, 'uuid') ?? item, role]),
    definition: {
      name: oneLine(
        [item, textAt(response, 'label') || textAt(route, 'documentation')].filter(Boolean).join(': '),
      ),
      enabled: fieldAt(route, 'enabled') !== false,
      priority: 100,
      match: place,
      ...more,
      action: 'mock',
      config,
    },
  });
  const configOf = (response: Field): ResponseConfig => responseOf(response, reading, note);

  if (mode === 'SEQUENTIAL')
    return [ruleOf(undefined, 'default', { responses: responses.map(configOf), then: 'cycle' })];
  if (mode === 'RANDOM') {
    return responses.map((response, at) =>
      ruleOf(
        response,
        `random ${at}`,
        configOf(response),
        at < responses.length - 1 ? { probability: 1 / (responses.length - at) } : {},
      ),
    );
  }
  const chosen = responses.flatMap((response, at) => {
    if (mode === 'DISABLE_RULES' || listAt(response, 'rules').length === 0) return [];
    const role = textAt(response, 'uuid') ?? String(at);
    try {
      return ruleOf(response, role, configOf(response), {
        match: { ...place, where: conditionsOf(response) },
      });
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      note(
        `The rule for its response ${at + 1} is switched off, since it would match too much: there is no counterpart to ${error.message}.`,
      );
      return ruleOf(response, role, configOf(response), { enabled: false });
    }
  });
  const usual = responses.find((response) => fieldAt(response, 'default') === true) ?? responses[0];
  return mode === 'FALLBACK' ? chosen : [...chosen, ruleOf(usual, 'default', configOf(usual))];
}

/** Express's syntax, where `?`, `+` and brackets are those of a regular expression. */
function pathOf(endpoint: string): Pattern {
  const trimmed = endpoint.replace(/(?<=.)\/$/, '');
  if (!/[?+()[\]\\]/.test(trimmed)) return trimmed.replace(/:(\w+)/g, '{$1}');
  const regex = trimmed.replace(
    /\\.|(\/?):(\w+)(?:\(([^()]*)\))?(\?)?|[.*]/g,
    (whole, slash: string, name?: string, own?: string, optional?: string) => {
      if (name === undefined) return whole === '*' ? '.*' : whole === '.' ? '\\.' : whole;
      return `(?:${slash}(?P<${name}>${own ?? '[^/]+'}))${optional ?? ''}`;
    },
  );
  return { regex: `^${regex}/?$` };
}

function responseOf(response: Field, { environment, files }: Reading, note: Note): ResponseConfig {
  const pairsOf = (owner: Field): [string, string][] =>
    listAt(owner, 'headers')
      .map((header): [string, string] => [textAt(header, 'key') ?? '', textAt(header, 'value') ?? ''])
      .filter(([name, value]) => name !== '' && value !== '');
  const own = pairsOf(response);
  const pairs = [
    ...pairsOf(environment).filter(
      ([name]) => !own.some(([other]) => other.toLowerCase() === name.toLowerCase()),
    ),
    ...own,
  ];
  if (listAt(response, 'callbacks').length > 0)
    note('Its callbacks were left out. Add webhooks to its mock.');

  const kind = textAt(response, 'bodyType') ?? (textAt(response, 'filePath') ? 'FILE' : 'INLINE');
  const bucket = listAt(environment, 'data').find(
    (each) => textAt(each, 'id') === textAt(response, 'databucketID'),
  );
  const body = (kind === 'DATABUCKET' ? textAt(bucket, 'value') : textAt(response, 'body')) ?? '';
  if (kind === 'DATABUCKET' && body.includes('{{'))
    note('Its data bucket is now filled in for each call, and not once.');
  const bodyFile = kind === 'FILE' ? textAt(response, 'filePath')?.split(/[\\/]/).at(-1) : undefined;
  if (bodyFile && !files.has(bodyFile))
    note(`Its body file "${bodyFile}" is missing. Upload it; it is sent as it is.`);
  const delay = (numberAt(response, 'latency') ?? 0) + (numberAt(environment, 'latency') ?? 0);

  const written = (change: (text: string) => string): ResponseConfig => ({
    status: numberAt(response, 'statusCode') ?? 200,
    ...fittingHeaders(
      pairs.map(([name, value]) => [name, change(value)]),
      body,
      note,
    ),
    ...(bodyFile ? { bodyFile } : body !== '' && { body: change(body) }),
    ...(delay > 0 && { delay }),
  });
  const literal = (): ResponseConfig => ({ ...written((text) => text), template: false });
  if (
    fieldAt(response, 'disableTemplating') === true ||
    ![bodyFile ? '' : body, ...pairs.flat()].some((text) => text.includes('{{'))
  )
    return literal();
  try {
    const translated = written(translateTemplate);
    const flaw = flawInTemplate(translated);
    if (flaw === undefined) return { ...translated, template: 'handlebars' };
    note(`Its template is sent as it is written. ${flaw}.`);
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    note(`Its template is sent as it is written: there is no counterpart to ${error.message}.`);
  }
  return literal();
}
