import { ExactNumber, type JsonValue, childOf, isJsonObject, membersOf, objectOf } from './value';

/** After a trip through JavaScript's numbers: where one is unchanged and in its place, it gets its digits back. */
export function restoreDigits(changed: JsonValue, original: JsonValue | undefined): JsonValue {
  if (original instanceof ExactNumber) return changed === Number(original.text) ? original : changed;
  if (Array.isArray(changed) && Array.isArray(original)) {
    return changed.map((element, at) => restoreDigits(element, original[at]));
  }
  if (!isJsonObject(changed) || !isJsonObject(original)) return changed;
  return objectOf(
    new Map(membersOf(changed).map(([key, value]) => [key, restoreDigits(value, childOf(original, key))])),
  );
}
