import type { DescMessage, Registry } from '@bufbuild/protobuf';
import { type JsonValue, isJsonObject } from '../json/value';
import { FieldPath, fieldOf, formOf, packedTypeOf } from './json-fields';

/** For a part of a message that a rule is to match. A name that decoding never gives could never match. */
export function checkNames(
  type: DescMessage,
  part: JsonValue,
  registry: Registry,
  path = new FieldPath(),
): void {
  const checkAt = (step: string | number, inner: DescMessage, json: JsonValue): void => {
    path.enter(step);
    checkNames(inner, json, registry, path);
    path.leave();
  };
  if (Array.isArray(part)) {
    part.forEach((item, at) => checkAt(at, type, item));
    return;
  }
  if (!isJsonObject(part)) return;
  if (formOf(type) === 'any') {
    const { '@type': url, ...members } = part;
    const packed = packedTypeOf(url, registry);
    if (packed && formOf(packed) === 'fields') checkNames(packed, members, registry, path);
  }
  if (formOf(type) !== 'fields') return;
  for (const [name, value] of Object.entries(part)) {
    path.enter(name);
    const field = fieldOf(type, name, registry);
    if (!field) throw path.unknownField(type);
    if (field.jsonName !== name)
      throw path.mistake(`is spelled "${field.jsonName}" in a message's JSON. Write that.`);
    if (field.message && field.fieldKind !== 'map') checkNames(field.message, value, registry, path);
    else if (field.message && isJsonObject(value))
      for (const [key, entry] of Object.entries(value)) checkAt(key, field.message, entry);
    path.leave();
  }
}
