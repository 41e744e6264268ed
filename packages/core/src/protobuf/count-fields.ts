import type { DescMessage } from '@bufbuild/protobuf';
import { BinaryReader, WireType } from '@bufbuild/protobuf/wire';
import type { FieldAllowance } from '../grpc/services';
import { Mistake } from '../rules/site';
import { tooDeep } from './json-fields';
import { MAX_MESSAGE_DEPTH } from './limits';

/** By number, the fields that hold messages. */
const nestedFields = new WeakMap<DescMessage, Map<number, { type: DescMessage; isMap: boolean }>>();

export function payFor(type: DescMessage, allowance: FieldAllowance): void {
  if (allowance.spend(1 + type.fields.length)) return;
  throw new Mistake(
    `The messages within it have more than ${allowance.limit} fields between them, set or not.`,
  );
}

/** Pays for each message in these bytes, before any of them is made. */
export function payForBytes(type: DescMessage, bytes: Uint8Array, allowance: FieldAllowance): void {
  const reader = new BinaryReader(bytes);
  const walk = (outer: DescMessage, isMapEntry: boolean, end: number, depth: number): void => {
    if (depth > 2 * MAX_MESSAGE_DEPTH) throw tooDeep();
    // An entry of a map stands for a message even if it has none.
    payFor(outer, allowance);
    while (reader.pos < end) {
      const [number, wireType] = reader.tag();
      if (wireType === WireType.EndGroup) return;
      const inner = isMapEntry
        ? number === 2
          ? { type: outer, isMap: false }
          : undefined
        : nestedIn(outer).get(number);
      if (!inner) reader.skip(wireType, number);
      else if (wireType === WireType.StartGroup) walk(inner.type, false, end, depth + 1);
      else walk(inner.type, inner.isMap, Math.min(end, reader.uint32() + reader.pos), depth + 1);
    }
  };
  walk(type, false, bytes.length, 1);
}

function nestedIn(type: DescMessage): Map<number, { type: DescMessage; isMap: boolean }> {
  let nested = nestedFields.get(type);
  if (!nested) {
    nested = new Map();
    for (const { number, message, fieldKind } of type.fields)
      if (message) nested.set(number, { type: message, isMap: fieldKind === 'map' });
    nestedFields.set(type, nested);
  }
  return nested;
}
