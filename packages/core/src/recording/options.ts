import { z } from 'zod';
import { Budget } from '../budget';
import { parseJsonPath } from '../json-path/parse';
import { MAX_PATH_LENGTH } from '../json-path/syntax';
import { locationOf, select } from '../json-path/select';
import type { JsonPath } from '../json-path/syntax';
import type { Location } from '../json/compare';
import type { JsonValue } from '../json/value';
import type { Site } from '../rules/site';

const fieldList = z.array(z.string().min(1).max(MAX_PATH_LENGTH)).max(100);

export const recordingOptionsSchema = z.strictObject({
  ignore: fieldList
    .optional()
    .describe(
      'Of requests: names of fields, parameters, headers or XML elements, or JSONPaths, whose values may be anything',
    ),
  pin: fieldList
    .optional()
    .describe(
      'Of requests: names or JSONPaths whose values must be as recorded, even if they are times or UUIDs',
    ),
  redact: fieldList
    .optional()
    .describe(
      'Of responses: names or JSONPaths to mask, besides tokens and secrets. An empty list masks nothing.',
    ),
  keepCookies: z.boolean().optional().describe('Keeps Set-Cookie, unless the collection masks it'),
  includeMocked: z
    .boolean()
    .optional()
    .describe('Also records calls that a rule answered itself. If omitted, only without `matching`.'),
});
export type RecordingOptions = z.infer<typeof recordingOptionsSchema>;

/** The fields that `ignore`, `pin` or `redact` names. */
export class FieldList {
  private readonly names = new Set<string>();
  private readonly paths: JsonPath[] = [];

  constructor(written: readonly string[], site: Site) {
    for (const [at, entry] of written.entries()) {
      if (/^\$[.[]/.test(entry)) site.at(at).attempt(() => this.paths.push(parseJsonPath(entry)));
      else this.names.add(entry.toLowerCase());
    }
  }

  get isEmpty(): boolean {
    return this.names.size + this.paths.length === 0;
  }

  has(name: string): boolean {
    return this.names.has(name.toLowerCase());
  }

  /** Tells whether a place in this document is named, by a path or by its own name. */
  within(document: JsonValue): (location: Location) => boolean {
    const budget = new Budget('Finding the fields that are named');
    const selected = new Set(
      this.paths
        .flatMap((path) => select(path, document, budget))
        .map((node) => JSON.stringify(locationOf(node))),
    );
    return (location) => {
      const key = location.at(-1);
      return (
        (typeof key === 'string' && this.has(key)) ||
        (selected.size > 0 && selected.has(JSON.stringify(location)))
      );
    };
  }
}
