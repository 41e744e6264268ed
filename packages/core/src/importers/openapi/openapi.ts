import type { Skipped } from '../../api/imports';
import { splitQuery } from '../../http/query';
import type { JsonValue } from '../../json/value';
import type { Match } from '../../match/schema';
import { unreadable } from '../document/broken';
import { type Field, fieldAt, listAt, membersAt, textAt } from '../document/fields';
import type { Note } from '../exchanges/literal-response';
import { literalPattern, oneLine, templatePath, withoutNames } from '../exchanges/literals';
import { type Importer, keyOf, requireFewItems } from '../importer';
import { resolve } from './references';
import { responseOf } from './response';
import { Samples } from './samples';

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/i;

interface Operation {
  method: string;
  path: string;
  operation: JsonValue;
  server: string | undefined;
}

export const openapi: Importer = {
  recognizes: (document) => versionOf(document) !== undefined,

  read(document, { limits }) {
    const version = versionOf(document) ?? '';
    if (!/^[23](\.|$)/.test(version)) {
      throw unreadable(`The file is of OpenAPI ${version.slice(0, 20)}. Expected Swagger 2, or OpenAPI 3.`);
    }
    const skipped: Skipped[] = [];
    const noteOn =
      (item: string): Note =>
      (reason) =>
        skipped.push({ item, reason });

    const operations = operationsOf(document, noteOn);
    requireFewItems(operations.length, 'operations', limits);
    const targetUrl = serverOf(document) ?? swaggerServerOf(document) ?? operations[0]?.server;
    const samples = new Samples(document, operations.length);

    const rules = operations.map(({ method, path, operation, server }) => {
      const item = `${method} ${path}`;
      const note = noteOn(item);
      if (server !== undefined && server !== targetUrl) {
        note(`Its own server, ${server}, was left out: a collection has one target.`);
      }
      if (membersAt(operation, 'callbacks').length > 0)
        note('Its callbacks were left out. Add webhooks to its mock.');
      const { path: pattern, query } = placeOf(path, note);
      const name = textAt(operation, 'summary')?.trim() || textAt(operation, 'operationId') || item;
      return {
        item,
        key: keyOf('openapi', [method, withoutNames(pattern), query]),
        definition: {
          name: oneLine(name),
          enabled: true,
          priority: 100,
          match: { method, path: pattern, ...(query && { query }) },
          action: 'mock' as const,
          config: responseOf(operation, { document, samples, note }),
        },
      };
    });
    for (const [name] of membersAt(document, 'webhooks')) {
      noteOn(`Webhook ${name}`)('It is a call that the API makes. Add it to the webhooks of a mock.');
    }
    // Those that ask for a query go before the one that would take their calls.
    rules.sort((a, b) => Number(!a.definition.match.query) - Number(!b.definition.match.query));
    return { rules, skipped, targetUrl: targetUrl || undefined };
  },
};

function versionOf(document: JsonValue): string | undefined {
  return textAt(document, 'openapi') ?? textAt(document, 'swagger') ?? textAt(document, 'swaggerVersion');
}

function operationsOf(document: JsonValue, noteOn: (item: string) => Note): Operation[] {
  const resolved = (field: string): [string, JsonValue][] =>
    membersAt(resolve(document, fieldAt(document, field), noteOn(field)));
  const paths = [...resolved('paths'), ...resolved('x-ms-paths')];
  requireInOneFile([fieldAt(document, 'paths'), ...paths.map(([, item]) => item)]);
  if (paths.length === 0) noteOn('paths')('The file describes no operation.');
  return paths
    .filter(([path]) => !path.startsWith('x-'))
    .flatMap(([path, written]) => {
      const referent =
        fieldAt(written, '$ref') === undefined ? undefined : resolve(document, written, noteOn(path));
      const members = [...new Map([...membersAt(referent), ...membersAt(written)])];
      const more = [referent, written].flatMap((item) => membersAt(item, 'additionalOperations'));
      return [...members.filter(([name]) => METHOD.test(name)), ...more].map(([method, operation]) => ({
        method: method.toUpperCase(),
        path,
        operation: resolve(document, operation, noteOn(`${method.toUpperCase()} ${path}`)) ?? null,
        server: serverOf(operation) ?? serverOf(written) ?? serverOf(referent),
      }));
    });
}

/** Such a file would give no mock, or only empty ones. */
function requireInOneFile([all, ...items]: Field[]): void {
  const isOutside = (value: Field): boolean => textAt(value, '$ref')?.startsWith('#') === false;
  const isElsewhere = (item: Field): boolean => {
    const operations = membersAt(item).filter(([name]) => METHOD.test(name));
    return operations.length === 0
      ? isOutside(item)
      : operations.every(([, operation]) => isOutside(operation));
  };
  if (isOutside(all) || (items.length > 0 && items.every(isElsewhere))) {
    throw unreadable(
      "The file's paths are all in other files. Run `understudy import` on it, which bundles them.",
    );
  }
}

/** Against the format, some put a query or a fragment in a path, to have several operations there. */
function placeOf(written: string, note: Note): { path: string; query: Match['query'] } {
  const [whole = '', fragment] = written.split('#');
  if (fragment !== undefined) note(`No request carries "#${fragment}", so that is not matched.`);
  const [path, search] = splitQuery(whole);
  const query = [...new URLSearchParams(search)].map(
    ([name, value]) => [name, /^(\{.*\})?$/.test(value) ? '*' : literalPattern(value)] as const,
  );
  return { path: templatePath(path), query: query.length > 0 ? Object.fromEntries(query) : undefined };
}

/** The first that names a host, or else the first. */
function serverOf(owner: Field): string | undefined {
  const urls = listAt(owner, 'servers').map((server) =>
    (textAt(server, 'url') ?? '')
      .replace(
        /\{([^{}]+)\}/g,
        (whole, name: string) => textAt(server, 'variables', name, 'default') ?? whole,
      )
      .replace(/^\/\//, 'https://')
      .replace(/\/$/, ''),
  );
  return urls.find((url) => /^https?:\/\/[^{]+$/i.test(url)) ?? urls[0];
}

function swaggerServerOf(document: JsonValue): string | undefined {
  const [host, basePath] = [textAt(document, 'host'), textAt(document, 'basePath')?.replace(/\/$/, '')];
  if (!host) return basePath;
  const schemes = listAt(document, 'schemes');
  return `${schemes.includes('http') && !schemes.includes('https') ? 'http' : 'https'}://${host}${basePath ?? ''}`;
}
