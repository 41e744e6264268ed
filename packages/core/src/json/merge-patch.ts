import { type JsonValue, isJsonObject, membersOf, objectOf } from './value';

/** RFC 7386. */
export function mergePatch(target: JsonValue | undefined, patch: JsonValue): JsonValue {
  if (!isJsonObject(patch)) return patch;
  const members = new Map(isJsonObject(target) ? membersOf(target) : []);
  for (const [key, change] of membersOf(patch)) {
    if (change === null) members.delete(key);
    else members.set(key, mergePatch(members.get(key), change));
  }
  return objectOf(members);
}
