// A form or a query has only text, and a schema speaks of numbers and booleans.
import type { Budget } from '../budget';
import { numberIn } from '../json/numbers';
import { type JsonValue, childOf, isJsonObject, membersOf, objectOf } from '../json/value';

/** The value, with its text as the number or the boolean that `properties` and `items` ask for in that place. */
export function withTypesOf(schema: JsonValue | undefined, value: JsonValue, budget: Budget): JsonValue {
  if (!isJsonObject(schema)) return value;
  budget.spend(5);
  if (Array.isArray(value)) return value.map((element) => withTypesOf(schema.items, element, budget));
  if (isJsonObject(value)) {
    const typed = membersOf(value).map(
      ([name, member]) => [name, withTypesOf(childOf(schema.properties, name), member, budget)] as const,
    );
    return objectOf(new Map(typed));
  }
  const types = [schema.type].flat();
  if (typeof value !== 'string' || types.includes('string')) return value;
  if (types.includes('array')) return [withTypesOf(schema.items, value, budget)];
  if (types.includes('boolean') && /^(true|false)$/.test(value)) return value === 'true';
  const isNumeric =
    types.includes('number') ||
    types.includes('integer') ||
    Object.keys(schema).some((keyword) => NUMERIC.test(keyword));
  return isNumeric ? (numberIn(budget.scan(value)) ?? value) : value;
}

const NUMERIC = /^((exclusiveM|m)(in|ax)imum|multipleOf)$/;

export function hasOnlyBounds(schema: JsonValue): boolean {
  return (
    isJsonObject(schema) &&
    !Object.keys(schema).some((keyword) => /^(type|enum|const|\$ref|(any|one|all)Of)$/.test(keyword))
  );
}
