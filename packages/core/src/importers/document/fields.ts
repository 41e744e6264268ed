// Files in the wild bend their formats, so a field of the wrong type reads as one that is absent.
import { ExactNumber, type JsonValue, childOf, isJsonObject, membersOf } from '../../json/value';

export type Field = JsonValue | undefined;

export function fieldAt(value: Field, ...path: string[]): Field {
  return path.reduce<Field>(childOf, value);
}

/** A number or a boolean counts as its text. */
export function textAt(value: Field, ...path: string[]): string | undefined {
  const field = fieldAt(value, ...path);
  if (field instanceof ExactNumber) return field.text;
  return field === undefined || typeof field === 'object' ? undefined : String(field);
}

export function numberAt(value: Field, ...path: string[]): number | undefined {
  const number = Number(textAt(value, ...path)?.trim() || undefined);
  return Number.isFinite(number) ? number : undefined;
}

export function listAt(value: Field, ...path: string[]): JsonValue[] {
  const field = fieldAt(value, ...path);
  return Array.isArray(field) ? field : [];
}

export function membersAt(value: Field, ...path: string[]): [string, JsonValue][] {
  const field = fieldAt(value, ...path);
  return isJsonObject(field) ? membersOf(field) : [];
}
