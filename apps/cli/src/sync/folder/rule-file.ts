import {
  EXACT_FIELDS,
  type JsonValue,
  isJsonObject,
  parseJson,
  problemsOf,
  ruleDefinitionSchema,
  stringifyJson,
} from '@understudy/core';
import { type DocumentRule, documentRuleSchema, ruleKeySchema } from '@understudy/core/api';
import { decodeText, readYaml } from '@understudy/core/importers';
import { z } from 'zod';
import { type BodySource, bodyFromSchema, withBodiesIn, withBodiesOut } from './body-files';
import { FolderError, flawAt, parsing } from './folder-error';
import { MAX_DEPTH, RULE_SCHEMA, type Tree, impliedKey } from './layout';
import { writeYaml } from './yaml-text';

export interface FolderRule extends DocumentRule {
  path: string;
  /** The files that its `bodyFrom` fields name. */
  bodyPaths: string[];
}

const DEFAULTS = ruleDefinitionSchema.parse({ match: {}, action: 'proxy' });

export function readYamlFile(tree: Tree, path: string): JsonValue {
  return parsing(path, () => readYaml(decodeText(tree.get(path) ?? new Uint8Array()), MAX_DEPTH));
}

export function readRuleFile(tree: Tree, path: string): FolderRule {
  const bodyPaths: string[] = [];
  const source: BodySource = {
    refuse(field, message) {
      throw new FolderError([flawAt(tree, path, { path: field, message })]);
    },
    read(bodyPath, field, parse) {
      const bytes = tree.get(bodyPath) ?? source.refuse(field, `This folder has no file ${bodyPath}`);
      bodyPaths.push(bodyPath);
      return parsing(bodyPath, () => parse(bytes));
    },
  };
  const written = readYamlFile(tree, path);
  if (!isJsonObject(written)) return source.refuse('', 'Expected a rule, with `match` and `action`');
  const { key = impliedKey(path), ...fields } = written;
  if (fields.action === 'mock' && fields.config !== undefined)
    fields.config = withBodiesIn(fields.config, source);

  // Digits count only in a user's own JSON. Elsewhere `0.50` is a number like any other.
  const rule = parseJson(stringifyJson(fields), { exactUnder: EXACT_FIELDS });
  const { data, error } = documentRuleSchema.safeParse(
    { key, rule },
    {
      error: ({ code, input }) =>
        code === 'invalid_type' && input === undefined ? 'This field is required' : undefined,
    },
  );
  if (data) return { ...data, path, bodyPaths };
  throw new FolderError(
    problemsOf(error).map((problem) =>
      flawAt(tree, path, { ...problem, path: problem.path.replace(/^rule\.?/, '') }),
    ),
  );
}

/** What goes without saying is left out. `store` takes each long body. */
export function writeRuleFile(
  { key, rule }: DocumentRule,
  path: string,
  previous: Uint8Array | undefined,
  store: Parameters<typeof withBodiesOut>[1],
): Uint8Array {
  const unless = <Value>(value: Value, usual: Value): Value | undefined =>
    value === usual ? undefined : value;
  const fields = {
    key: unless(key, impliedKey(path)),
    ...rule,
    name: unless(rule.name, DEFAULTS.name),
    enabled: unless(rule.enabled, DEFAULTS.enabled),
    priority: unless(rule.priority, DEFAULTS.priority),
    config: Object.keys(rule.config).length === 0 ? undefined : withBodiesOut(rule, store),
  };
  const heading = `yaml-language-server: $schema=../${RULE_SCHEMA}`;
  return Buffer.from(writeYaml(fields, heading, previous && decodeText(previous)));
}

/** For editors, which complete and check a rule's file by it. */
export function ruleJsonSchema(): Uint8Array {
  const options = { target: 'draft-7', io: 'input', unrepresentable: 'any' } as const;
  const inline = (schema: z.ZodType): z.core.JSONSchema.BaseSchema => ({
    ...z.toJSONSchema(schema, options),
    $schema: undefined,
  });
  const schema = z.toJSONSchema(ruleDefinitionSchema, {
    ...options,
    reused: 'ref',
    override({ jsonSchema }) {
      const { properties, pattern } = jsonSchema;
      // An editor that compiles this without the `u` flag would refuse every name with a "p" in it.
      if (pattern?.includes('\\p{')) delete jsonSchema.pattern;
      if (properties?.bodyFile) properties.bodyFrom = inline(bodyFromSchema);
      if (!properties?.match) return;
      properties.key = {
        type: 'string',
        description: `${ruleKeySchema.description ?? ''} The file's name if omitted.`,
      };
      jsonSchema.required = ['match', 'action'];
    },
  });
  return Buffer.from(`${JSON.stringify({ title: 'An Understudy rule', ...schema }, null, 2)}\n`);
}
