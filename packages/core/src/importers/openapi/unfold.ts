// The sampler follows every path through a schema, which takes for ever where many refer to each other, and it
// fills a cycle with what does not fit. So it is given a small tree, with no reference and no choice left in it.
import { type JsonObject, type JsonValue, childOf, isJsonObject } from '../../json/value';
import { type Field, fieldAt, listAt, membersAt, numberAt, textAt } from '../document/fields';
import type { Note } from '../exchanges/literal-response';
import { leafOf, literalOf, typeOf, unheeded } from './leaves';
import { onLastPage } from './last-page';

export interface Unfolding {
  follow: (reference: string) => Field;
  note: Note;
  /** From this depth on, only what is required goes in. */
  optionalDepth: number;
  /** False takes every property for optional. */
  keepsRequired: boolean;
  maxSteps: number;
}

/** The tree would take more than `maxSteps` to make. */
export class TooLarge extends Error {}

const MAX_DEPTH = 32;
const SHALLOW = 'The sample leaves out optional parts of its deeper levels: with them it would be too large.';
const CIRCULAR =
  'Its schema leads in a circle, which the sample ends with an absent property, an empty list or null.';
const UNHEEDED = [
  'if',
  'not',
  'patternProperties',
  'propertyNames',
  'dependencies',
  'dependentRequired',
  'dependentSchemas',
  'minContains',
  '$dynamicRef',
  '$recursiveRef',
];

/** Undefined where no finite value fits. */
export function unfold(schema: JsonValue, unfolding: Unfolding): JsonObject | undefined {
  return new Unfolder(unfolding).value([schema], 0);
}

class Unfolder {
  private steps = 0;
  private readonly ancestors: Field[] = [];

  constructor(private readonly unfolding: Unfolding) {}

  /** A value that fits all of `schemas`. */
  value(schemas: JsonValue[], depth: number): JsonObject | undefined {
    const marks = schemas.map((schema) => this.referent(schema) ?? schema).filter(isJsonObject);
    if (schemas.includes(false)) return undefined;
    if (depth > MAX_DEPTH || marks.some((mark) => this.ancestors.includes(mark))) {
      this.unfolding.note(depth > MAX_DEPTH ? SHALLOW : CIRCULAR);
      return undefined;
    }
    this.ancestors.push(...marks);
    const tree = this.choose(this.gather(schemas, []), [], depth);
    this.ancestors.length -= marks.length;
    return tree;
  }

  private referent(schema: Field): Field {
    const reference = textAt(schema, '$ref');
    return reference === undefined ? undefined : this.unfolding.follow(reference);
  }

  /** Adds the schemas to `parts`, with all that they include. */
  private gather(schemas: Field[], parts: JsonObject[]): JsonObject[] {
    this.spend(1);
    for (const schema of schemas) {
      if (!isJsonObject(schema) || parts.includes(schema)) continue;
      parts.push(schema);
      const included = [this.referent(schema), ...listAt(schema, 'allOf')].filter(isJsonObject);
      if (included.length > 0) this.gather(included, parts);
    }
    return parts;
  }

  /** Takes the first branch of each `oneOf` and `anyOf` that leads to a value. */
  private choose(parts: JsonObject[], settled: Field[], depth: number): JsonObject | undefined {
    const literal = literalOf(parts);
    if (literal !== undefined) return { example: literal, ...xmlOf(parts) };
    const branches = parts
      .flatMap((part) => [childOf(part, 'oneOf'), childOf(part, 'anyOf')])
      .filter((list) => Array.isArray(list))
      .find((list) => list.length > 0 && !settled.includes(list));
    if (!branches) return this.build(parts, depth);

    // A subtype that includes its parent has made the parent's choice already.
    const taken = branches.filter((branch) => parts.some((part) => part === this.referent(branch)));
    const isNull = (branch: JsonValue): number => Number(fieldAt(branch, 'type') === 'null');
    const nullFirst = depth > this.unfolding.optionalDepth ? -1 : 1;
    const ordered = branches.toSorted((a, b) => nullFirst * (isNull(a) - isNull(b)));
    for (const branch of taken.length > 0 ? taken : ordered) {
      const referent = this.referent(branch);
      if (taken.length === 0 && referent !== undefined && this.ancestors.includes(referent)) continue;
      const within = this.gather([...discriminate(parts, branch), branch], [...parts]);
      const tree = this.choose(within, [...settled, branches], depth);
      if (tree) return tree;
    }
    return undefined;
  }

  private build(parts: JsonObject[], depth: number): JsonObject | undefined {
    const { note } = this.unfolding;
    for (const keyword of UNHEEDED) {
      if (parts.some((part) => Object.hasOwn(part, keyword))) note(unheeded(keyword));
    }
    const { type, nullable } = typeOf(parts);
    const tree =
      type === 'object'
        ? this.object(parts, depth)
        : type === 'array'
          ? this.array(parts, depth)
          : leafOf(type, parts, note);
    if (tree) return { ...tree, ...xmlOf(parts) };
    return nullable ? { example: null } : undefined;
  }

  private object(parts: JsonObject[], depth: number): JsonObject | undefined {
    const { optionalDepth, keepsRequired, note } = this.unfolding;
    const required = new Set(keepsRequired ? parts.flatMap((part) => listAt(part, 'required')) : []);
    const others = parts.map((part) => childOf(part, 'additionalProperties')).filter(isJsonObject);
    const declared = new Map<string, JsonValue[]>();
    for (const [name, schema] of parts.flatMap((part) => membersAt(part, 'properties'))) {
      // What comes later refines what came before.
      declared.set(name, [schema, ...(declared.get(name) ?? [])]);
    }
    for (const name of required)
      if (typeof name === 'string' && !declared.has(name)) declared.set(name, others);
    if (declared.size === 0 && others.length > 0) declared.set('key', others);

    let room = Math.min(...parts.map((part) => numberAt(part, 'maxProperties') ?? Infinity)) - required.size;
    const properties: [string, JsonValue][] = [];
    for (const [name, schemas] of declared) {
      if (!required.has(name) && depth >= optionalDepth) note(SHALLOW);
      if (!required.has(name) && (depth >= optionalDepth || room-- <= 0)) continue;
      const isSecret = (schema: Field): boolean => fieldAt(schema, 'writeOnly') === true;
      if (schemas.some((schema) => isSecret(schema) || isSecret(this.referent(schema)))) continue;
      const ending = onLastPage(
        name,
        schemas.flatMap((schema) => [schema, this.referent(schema)]).filter(isJsonObject),
        required.has(name),
      );
      if (ending === 'omit') continue;
      const tree = ending ?? this.value(schemas, depth + 1);
      if (tree) properties.push([name, tree]);
      else if (required.has(name)) return undefined;
    }
    if (parts.some((part) => (numberAt(part, 'minProperties') ?? 0) > properties.length))
      note(unheeded('minProperties'));
    return { type: 'object', properties: Object.fromEntries(properties) };
  }

  private array(parts: JsonObject[], depth: number): JsonObject | undefined {
    const tuple = parts.flatMap((part) => [...listAt(part, 'prefixItems'), ...listAt(part, 'items')]);
    if (tuple.length > 0) {
      const trees = tuple.map((schema) => this.value([schema], depth + 1));
      return trees.every((tree) => tree !== undefined) ? { type: 'array', items: trees } : undefined;
    }
    const least = Math.max(...parts.map((part) => numberAt(part, 'minItems') ?? 0));
    const minItems = this.unfolding.keepsRequired ? least : 0;
    const schemas = parts
      .flatMap((part) => [childOf(part, 'items'), childOf(part, 'contains')])
      .filter(isJsonObject);
    const isEmpty = schemas.length === 0 || parts.some((part) => numberAt(part, 'maxItems') === 0);
    if (minItems === 0 && (isEmpty || depth > this.unfolding.optionalDepth)) {
      if (!isEmpty) this.unfolding.note(SHALLOW);
      return { type: 'array' };
    }

    const before = this.steps;
    const items = this.value(schemas, depth + 1);
    if (!items) return minItems === 0 ? { type: 'array' } : undefined;
    this.spend((this.steps - before) * Math.max(0, minItems - 1));
    if (minItems < 2 || !parts.some((part) => childOf(part, 'uniqueItems') === true)) {
      return { type: 'array', items, minItems };
    }
    const choices = this.gather(schemas, []).flatMap((part) => listAt(part, 'enum'));
    if (choices.length >= minItems) return { example: choices.slice(0, minItems) };
    this.unfolding.note('The sample repeats an item in a list whose items should differ.');
    return { type: 'array', items, minItems };
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.unfolding.maxSteps) throw new TooLarge();
  }
}

/** A schema that sets the property by which a reader knows `branch`. */
function discriminate(parts: JsonObject[], branch: JsonValue): JsonObject[] {
  const discriminator = parts.map((part) => childOf(part, 'discriminator')).find(isJsonObject);
  const property = textAt(discriminator, 'propertyName');
  const reference = textAt(branch, '$ref');
  if (property === undefined || reference === undefined) return [];
  const name = reference.slice(reference.lastIndexOf('/') + 1);
  const mapped = membersAt(discriminator, 'mapping').find(([, to]) => to === reference || to === name);
  return [{ properties: { [property]: mapped ? { const: mapped[0] } : { default: name } } }];
}

function xmlOf(parts: JsonObject[]): JsonObject {
  const xml = parts.map((part) => childOf(part, 'xml')).find(isJsonObject);
  return xml ? { xml } : {};
}
