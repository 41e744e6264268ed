// The validator interprets a schema, where the usual one compiles it to code. It still hands patterns to the host's
// backtracking RegExp, and cannot be stopped; so it is given a copy of the schema that has neither fault.
import {
  type Schema,
  type SchemaDraft,
  dereference,
  format,
  schemaArrayKeyword,
  schemaKeyword,
  schemaMapKeyword,
  validate,
} from '@cfworker/json-schema';
import type { RE2JS } from 're2js';
import { z } from 'zod';
import type { Budget } from '../budget';
import { Refusal } from '../errors';
import { keysOf } from '../json/compare';
import { stringifyJson } from '../json/stringify';
import { ExactNumber, type JsonValue, isJsonObject } from '../json/value';
import { fromJavaRegex } from '../match/java-regex';
import { compileRegex, payForRegex, quoteRegex } from '../match/regex';
import { Mistake } from '../rules/site';

const MAX_SCHEMA_LENGTH = 262_144;
const TYPES = ['null', 'boolean', 'object', 'array', 'number', 'string', 'integer'];
const LISTS = ['required', 'enum', 'allOf', 'anyOf', 'oneOf', 'prefixItems'];
const NUMBERS = /^(m(in|ax)(imum|Length|Items|Properties|Contains)|multipleOf)$/;
/** The validator's patterns for these are quick on short text. Other formats are not checked. */
const FORMATS = ['date', 'time', 'date-time', 'email', 'hostname', 'ipv4', 'ipv6', 'uuid', 'uri'];
const MAX_FORMATTED_LENGTH = 2048;

/** One validation. It is synchronous, so only one is ever under way. */
interface Run {
  budget: Budget;
  /** Of all members of the value's objects. */
  names: Set<string>;
  longestText: number;
  /** By subschema, what stands in for its `patternProperties`. */
  byNames: Map<Schema, Schema['patternProperties']>;
}
let run: Run | undefined;

/** The validator looks a format up by its name. So a `pattern` becomes the name of a format, while it is needed. */
type TextTests = Record<string, (text: string) => boolean>;

export function compileJsonSchema(written: JsonValue): (value: JsonValue, budget: Budget) => boolean {
  if (typeof written === 'boolean') return () => written;
  if (!isJsonObject(written)) throw new Mistake('A schema is an object, such as {"type": "string"}');
  const text = stringifyJson(written);
  if (text.length > MAX_SCHEMA_LENGTH)
    throw new Mistake(`A schema has at most ${MAX_SCHEMA_LENGTH} characters`);

  const schema = z.custom<Schema>().parse(JSON.parse(text));
  const lookup = asMistake(() => dereference(schema));
  const tests: TextTests = {};
  for (const each of subschemasOf(schema, lookup)) tame(each, lookup, tests);
  const draft = draftOf(schema);

  return (value, budget) => {
    const current: Run = { budget, names: new Set(), longestText: 0, byNames: new Map() };
    budget.spend(5 * Object.keys(tests).length);
    Object.assign(format, tests);
    run = current;
    try {
      return asMistake(() => validate(metered(value, current), schema, draft, lookup).valid);
    } finally {
      run = undefined;
      for (const name of Object.keys(tests)) Reflect.deleteProperty(format, name);
    }
  };
}

function draftOf({ $schema }: Schema): SchemaDraft {
  const named = String($schema);
  if (named.includes('draft-04')) return '4';
  return /draft-0[67]/.test(named) ? '7' : '2020-12';
}

type Lookup = Record<string, Schema | boolean>;

/** All that the validator can come to. The lookup also has objects that are no schemas, such as those of examples. */
function subschemasOf(root: Schema, lookup: Lookup): Set<Schema> {
  const found = new Set([root]);
  const add = (candidate: unknown): void => {
    if (Array.isArray(candidate)) candidate.forEach(add);
    else if (typeof candidate === 'object' && candidate !== null) found.add(candidate);
  };
  for (const schema of found) {
    add([lookup[schema.__absolute_ref__ ?? ''], lookup[schema.__absolute_recursive_ref__ ?? '']]);
    for (const [keyword, value] of Object.entries<unknown>(schema)) {
      if (schemaKeyword[keyword] === true || schemaArrayKeyword[keyword] === true) add(value);
      else if (schemaMapKeyword[keyword] === true || keyword === 'dependencies')
        add(Object.values(value ?? {}));
    }
  }
  return found;
}

function tame(schema: Schema, lookup: Lookup, tests: TextTests): void {
  check(schema, lookup);
  const { pattern, format: named = '', patternProperties, type } = schema;
  const regex = pattern === undefined ? undefined : compileRegex({ regex: fromJavaRegex(pattern) });
  const isFormatted = FORMATS.includes(named) ? format[named] : undefined;
  schema.pattern = schema.format = undefined;
  if (regex ?? isFormatted) {
    schema.format = `test ${Object.keys(tests).length}`;
    tests[schema.format] = (text) =>
      (!regex || search(regex, text)) &&
      (!isFormatted || (text.length <= MAX_FORMATTED_LENGTH && isFormatted(text)));
  }

  // The validator reads `type` once each time that it applies a subschema.
  const steps = 30 + [schema.enum, schema.required, Object.keys(schema.properties ?? {})].flat().length;
  const countsCharacters = (schema.minLength ?? schema.maxLength) !== undefined;
  Object.defineProperty(schema, 'type', {
    get() {
      run?.budget.spend(steps + (countsCharacters ? Math.max(0, run.longestText - 10_000) / 1000 : 0));
      return type;
    },
  });
  if (patternProperties) replacePatternProperties(schema, patternProperties);
}

/** Each pattern gives way to a plain list of the names that it matches in the value at hand. */
function replacePatternProperties(schema: Schema, written: NonNullable<Schema['patternProperties']>): void {
  const patterns = Object.entries(written).map(([source, subschema]) => ({
    regex: compileRegex({ regex: fromJavaRegex(source) }),
    subschema,
  }));
  const listed = (names: string[]): Schema['patternProperties'] =>
    Object.fromEntries(
      patterns.map(({ regex, subschema }, at) => {
        const matching = names.filter((name) => search(regex, name)).map(quoteRegex);
        // The last alternative matches nothing, and keeps two equal lists apart.
        return [`^(?:${[...matching, `[]${at}`].join('|')})$`, subschema];
      }),
    );
  Object.defineProperty(schema, 'patternProperties', {
    get() {
      if (run && !run.byNames.has(schema)) run.byNames.set(schema, listed([...run.names]));
      run?.budget.spend(patterns.length * run.names.size * (1 + run.names.size / 50));
      return run?.byNames.get(schema);
    },
  });
}

function search(regex: RE2JS, text: string): boolean {
  if (run) payForRegex(regex, text, run.budget);
  return regex.test(text);
}

/** The validator takes a schema on trust, and a wrong one would pass or fail everything. */
function check(schema: Schema, lookup: Lookup): void {
  for (const [keyword, value] of Object.entries<unknown>(schema)) {
    if (LISTS.includes(keyword) && !Array.isArray(value))
      throw new Mistake(`In a schema, "${keyword}" is a list`);
    if (NUMBERS.test(keyword) && typeof value !== 'number')
      throw new Mistake(`In a schema, "${keyword}" is a number`);
    if (keyword === 'pattern' && typeof value !== 'string')
      throw new Mistake('In a schema, "pattern" is text');
    if (keyword === '$dynamicRef') throw new Mistake('$dynamicRef is not supported; use $ref');
  }
  if ([schema.type ?? []].flat().some((type) => !TYPES.includes(type))) {
    throw new Mistake(`In a schema, "type" is one of ${TYPES.join(', ')}`);
  }
  if (schema.$ref !== undefined && lookup[schema.__absolute_ref__ ?? ''] === undefined) {
    throw new Mistake(`The schema does not hold ${JSON.stringify(schema.$ref)}, and nothing is fetched`);
  }
}

/** The value with JavaScript's numbers, where each look into a list or an object is paid for. */
function metered(value: JsonValue, current: Run): unknown {
  const { budget } = current;
  budget.spend(5);
  if (typeof value === 'string') current.longestText = Math.max(current.longestText, value.length);
  if (value instanceof ExactNumber) return Number(value.text);
  if (typeof value !== 'object' || value === null) return value;

  const names = Array.isArray(value) ? [] : keysOf(value, budget);
  for (const name of names) current.names.add(name);
  const copy: object = Array.isArray(value)
    ? value.map((element) => metered(element, current))
    : Object.fromEntries(names.map((name) => [name, metered(value[name] ?? null, current)]));
  return new Proxy(copy, {
    get(target, key): unknown {
      budget.spend(3);
      return Reflect.get(target, key);
    },
    ownKeys(target) {
      budget.spend(10 * names.length);
      return Reflect.ownKeys(target);
    },
  });
}

function asMistake<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    throw new Mistake(`This schema cannot be applied: ${error.message.split('\n', 1).join('')}`);
  }
}
