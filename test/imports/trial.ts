import * as core from '../../packages/core/src';
import { readImport } from '../../packages/core/src/importers';
import { bytesOf } from './fixtures';

/** Says which of these rules a request reaches, leaving state aside. */
export function matcherOf(definitions: core.RuleDefinition[]) {
  const table = new core.RuleTable(
    definitions.map((definition, position) =>
      core.compileRule(definition, { id: `${position}`, key: '', version: 1, isDefault: false, position }),
    ),
  );
  return (
    line: string,
    body = '',
    headers: Record<string, string> = {},
    origin = 'https://api.example.test',
  ) => {
    const [method, pathAndQuery] = line.split(' ');
    const target = core.parseTarget(origin);
    const call = new core.Call({
      method,
      pathAndQuery,
      headers: core.headerListOf(headers),
      direction: 'in',
      target,
    });
    call.body = new core.Body(body, headers['content-type'] ?? '', 200);
    const { answer } = core.decideWithBody(table, call);
    return answer && definitions[Number(answer.id)];
  };
}

/** Imports a file with no server, and tries requests against its rules. */
export function tryImport(file: unknown, limits = {}) {
  const read = readImport(bytesOf(file), { limits: { ...core.DEFAULT_LIMITS, ...limits }, files: new Map() });
  const definitions = read.rules.map(({ definition }) => definition);
  const reach = matcherOf(definitions);
  return {
    ...read,
    definitions,
    reasons: read.skipped.map(({ reason }) => reason),
    reach,
    /** The body that a request gets, as text. */
    answer(...request: Parameters<typeof reach>) {
      const body = reach(...request)?.config.body;
      return body === undefined || typeof body === 'string' ? body : core.stringifyJson(body);
    },
  };
}
