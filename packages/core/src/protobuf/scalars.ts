import { ScalarType } from '@bufbuild/protobuf';
import { FieldDescriptorProto_Type as FieldType } from '@bufbuild/protobuf/wkt';

export type Range = readonly [min: bigint, max: bigint];

export const INT32: Range = [-(2n ** 31n), 2n ** 31n - 1n];
const UINT32: Range = [0n, 2n ** 32n - 1n];
const INT64: Range = [-(2n ** 63n), 2n ** 63n - 1n];
const UINT64: Range = [0n, 2n ** 64n - 1n];

/** By a `ScalarType` or the type in a field's descriptor, which have the same numbers. */
export const INTEGER_RANGES: ReadonlyMap<number, Range> = new Map([
  [ScalarType.INT32, INT32],
  [ScalarType.SINT32, INT32],
  [ScalarType.SFIXED32, INT32],
  [ScalarType.UINT32, UINT32],
  [ScalarType.FIXED32, UINT32],
  [ScalarType.INT64, INT64],
  [ScalarType.SINT64, INT64],
  [ScalarType.SFIXED64, INT64],
  [ScalarType.UINT64, UINT64],
  [ScalarType.FIXED64, UINT64],
]);

/** By the name that a `.proto` file has for each. */
export const SCALAR_TYPES: ReadonlyMap<string, FieldType> = new Map(
  Object.entries(FieldType).flatMap(([name, type]) =>
    typeof type === 'number' && name in ScalarType ? [[name.toLowerCase(), type] as const] : [],
  ),
);

/** JSON holds these as text, since a double would lose their last digits. */
export function is64Bit(type: ScalarType): boolean {
  const range = INTEGER_RANGES.get(type);
  return range === INT64 || range === UINT64;
}
