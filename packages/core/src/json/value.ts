import { z } from 'zod';

/** A number that a JavaScript number would not write back the same: `9007199254740993`, `0.00`. */
export class ExactNumber {
  constructor(readonly text: string) {}
}

export type JsonValue = null | boolean | string | number | ExactNumber | JsonValue[] | JsonObject;
export interface JsonObject {
  [key: string]: JsonValue;
}

export function isJsonObject(value: JsonValue | undefined): value is JsonObject {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber)
  );
}

function isJsonValue(value: unknown): value is JsonValue {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  return value === null || value instanceof ExactNumber || Object.values(value).every(isJsonValue);
}

/** Passes the value through untouched, so that its digits and its key order survive. */
export const jsonValueSchema = z.unknown().refine(isJsonValue, 'Expected text or a JSON value');

// JavaScript lists keys such as "2024" first and in numeric order, whatever order they were written in.
const writtenOrder = new WeakMap<object, string[]>();

/** Builds an object that keeps the order of its keys, and holds `__proto__` as a key like any other. */
export function objectOf(members: ReadonlyMap<string, JsonValue>): JsonObject {
  const object = Object.fromEntries(members);
  const listed = Object.keys(object);
  if (/^\d/.test(listed[0] ?? '')) {
    const written = [...members.keys()];
    if (written.some((key, at) => key !== listed[at])) writtenOrder.set(object, written);
  }
  return object;
}

export function membersOf<Value>(object: Readonly<Record<string, Value>>): [string, Value][] {
  const members = Object.entries(object);
  const order = writtenOrder.get(object);
  if (!order) return members;
  const places = new Map(order.map((key, place) => [key, place]));
  return members.sort(([a], [b]) => (places.get(a) ?? order.length) - (places.get(b) ?? order.length));
}

/** The member or element at `key`, where -1 is the last. It is never something inherited, such as `length`. */
export function childOf(value: JsonValue | undefined, key: string): JsonValue | undefined {
  if (Array.isArray(value)) return /^-?\d+$/.test(key) ? value.at(Number(key)) : undefined;
  return isJsonObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}
