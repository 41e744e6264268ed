import { type Registry, fromBinary, isMessage } from '@bufbuild/protobuf';
import {
  type ReflectMessage,
  isReflectList,
  isReflectMap,
  isReflectMessage,
  reflect,
} from '@bufbuild/protobuf/reflect';
import { AnySchema } from '@bufbuild/protobuf/wkt';
import { packedTypeOf } from './json-fields';

/** The first field, at any depth, that its type does not declare, and that JSON so has no place for. */
export function unknownFieldIn(message: ReflectMessage, registry: Registry): string | undefined {
  const { desc, message: plain } = message;
  const unknown = message.getUnknown()?.find(({ no }) => !registry.getExtensionFor(desc, no));
  if (unknown) return `the field ${unknown.no} of ${desc.typeName}`;
  if (isMessage(plain, AnySchema) && plain.typeUrl !== '') {
    const type = packedTypeOf(plain.typeUrl, registry);
    return type
      ? unknownFieldIn(reflect(type, fromBinary(type, plain.value)), registry)
      : 'the type in an Any';
  }
  for (const field of message.fields) {
    if (!field.message || !message.isSet(field)) continue;
    const value = message.get(field);
    for (const inner of isReflectList(value) || isReflectMap(value) ? value.values() : [value]) {
      const found = isReflectMessage(inner) ? unknownFieldIn(inner, registry) : undefined;
      if (found !== undefined) return found;
    }
  }
  return undefined;
}
