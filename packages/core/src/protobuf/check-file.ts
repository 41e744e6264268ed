// What must hold of one file's descriptor, whatever the other files say.
import { isFieldSet } from '@bufbuild/protobuf';
import { protoCamelCase } from '@bufbuild/protobuf/reflect';
import {
  type DescriptorProto,
  type EnumDescriptorProto,
  FeatureSet_EnumType,
  type FieldDescriptorProto,
  FieldDescriptorProtoSchema,
  type FileDescriptorProto,
} from '@bufbuild/protobuf/wkt';
import { MAX_DECLARATION_DEPTH, MAX_FIELDS, MAX_FIELD_NUMBER, MAX_NAME_LENGTH } from './limits';
import { DefinitionError, qualified, quoted } from './source-file';

interface Named {
  name: string;
}

const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** Throws a DefinitionError. It also gives each field its JSON name, which a descriptor may leave out. */
export function checkFile(file: FileDescriptorProto): void {
  const parts = file.package ? file.package.split('.') : [];
  if (parts.length > MAX_DECLARATION_DEPTH || !parts.every((part) => IDENTIFIER.test(part))) {
    const message = `The package ${quoted(file.package)} must be at most ${MAX_DECLARATION_DEPTH} names, with dots between them.`;
    throw new DefinitionError(file, message);
  }
  const long = [file.package, ...file.dependency].find(({ length }) => length > MAX_NAME_LENGTH);
  if (long) throw new DefinitionError(file, `${quoted(long)} has more than ${MAX_NAME_LENGTH} characters.`);

  checkNames(file.package, [...file.messageType, ...file.service, ...file.extension], file.enumType);
  for (const service of file.service) checkNames(qualified(file.package, service.name), service.method, []);
  for (const type of file.enumType) checkEnum(type, file);
  for (const extension of file.extension) checkField(extension);
  for (const message of file.messageType) checkMessage(message, file.package, file, 1);
}

function checkNames(scope: string, members: Named[], enums: EnumDescriptorProto[]): void {
  const taken = new Set<string>();
  const values = new Set<Named>(enums.flatMap(({ value }) => value));
  for (const member of [...members, ...enums, ...values]) {
    const name = qualified(scope, member.name);
    if (!IDENTIFIER.test(member.name))
      throw new DefinitionError(member, `${quoted(member.name)} is not a name.`);
    if (name.length > MAX_NAME_LENGTH)
      throw new DefinitionError(member, `${quoted(name)} has more than ${MAX_NAME_LENGTH} characters.`);
    if (taken.has(member.name)) {
      const why = values.has(member) ? " An enum's values share the scope that the enum is in." : '';
      throw new DefinitionError(member, `"${name}" is defined twice.${why} Rename one.`);
    }
    taken.add(member.name);
  }
}

function checkMessage(
  message: DescriptorProto,
  scope: string,
  file: FileDescriptorProto,
  depth: number,
): void {
  const name = qualified(scope, message.name);
  if (depth > MAX_DECLARATION_DEPTH && !(message.options?.mapEntry && message.nestedType.length === 0))
    throw new DefinitionError(
      message,
      `"${name}" is declared more than ${MAX_DECLARATION_DEPTH} levels deep.`,
    );
  const { field: fields, oneofDecl, nestedType, extension, enumType } = message;
  if (fields.length > MAX_FIELDS)
    throw new DefinitionError(message, `"${name}" has more than ${MAX_FIELDS} fields.`);
  checkNames(name, [...fields, ...oneofDecl, ...nestedType, ...extension], enumType);
  for (const field of [...fields, ...extension]) checkField(field);
  checkNumbers(fields, message, false);
  checkJsonNames(message);

  const isForExtensions = rangeTest(message.extensionRange);
  const intruder = fields.find(({ number }) => isForExtensions(number));
  if (intruder)
    throw new DefinitionError(
      intruder,
      `The number ${intruder.number} of "${intruder.name}" is kept for extensions.`,
    );
  const used = new Set(fields.filter(isInOneof).map(({ oneofIndex }) => oneofIndex));
  const empty = oneofDecl.find((_, index) => !used.has(index));
  if (empty) throw new DefinitionError(empty, `The oneof "${empty.name}" needs at least one field.`);

  for (const type of enumType) checkEnum(type, file);
  for (const nested of nestedType) checkMessage(nested, name, file, depth + 1);
}

function isInOneof(field: FieldDescriptorProto): boolean {
  return isFieldSet(field, FieldDescriptorProtoSchema.field.oneofIndex);
}

function checkField(field: FieldDescriptorProto): void {
  const { name, number } = field;
  if (number < 1 || number > MAX_FIELD_NUMBER || (number >= 19_000 && number <= 19_999)) {
    const message = `"${name}" has the number ${number}. Use one from 1 to ${MAX_FIELD_NUMBER}, but not from 19000 to 19999.`;
    throw new DefinitionError(field, message);
  }
  field.jsonName ||= protoCamelCase(name);
}

function checkNumbers(
  members: (Named & { number: number })[],
  owner: DescriptorProto | EnumDescriptorProto,
  allowsAliases: boolean,
): void {
  const isEnum = 'value' in owner;
  // The end of an enum's range is part of it, and that of a message's range is not.
  const isReserved = rangeTest(
    owner.reservedRange.map(({ start, end }) => ({ start, end: isEnum ? end + 1 : end })),
  );
  const reservedNames = new Set(owner.reservedName);
  const names = new Map<number, string>();
  for (const member of members) {
    const { name, number } = member;
    const twin = names.get(number);
    if (twin !== undefined && !allowsAliases) {
      const mend = isEnum ? 'Change one, or set the option allow_alias.' : 'Change one.';
      throw new DefinitionError(
        member,
        `"${name}" and "${twin}" both have the number ${number} in ${owner.name}. ${mend}`,
      );
    }
    if (isReserved(number))
      throw new DefinitionError(member, `The number ${number} of "${name}" is reserved in ${owner.name}.`);
    if (reservedNames.has(name))
      throw new DefinitionError(member, `The name "${name}" is reserved in ${owner.name}.`);
    names.set(number, name);
  }
}

/** The codec keeps a field under its name in camel case, whatever its `json_name`, so that must be its own too. */
function checkJsonNames({ field: fields }: DescriptorProto): void {
  for (const spell of [
    (field: FieldDescriptorProto) => field.jsonName,
    (field: FieldDescriptorProto) => protoCamelCase(field.name),
  ]) {
    const names = new Map<string, string>();
    for (const field of fields) {
      const spelling = spell(field);
      const twin = names.get(spelling);
      if (twin !== undefined)
        throw new DefinitionError(
          field,
          `"${field.name}" and "${twin}" are both ${quoted(spelling)} in JSON. Rename one.`,
        );
      names.set(spelling, field.name);
    }
  }
}

function checkEnum(type: EnumDescriptorProto, file: FileDescriptorProto): void {
  const [first] = type.value;
  if (!first) throw new DefinitionError(type, `The enum "${type.name}" needs at least one value.`);
  const feature = type.options?.features?.enumType || file.options?.features?.enumType;
  const isOpen =
    file.syntax === 'editions' ? feature !== FeatureSet_EnumType.CLOSED : file.syntax === 'proto3';
  if (isOpen && first.number !== 0)
    throw new DefinitionError(first, `The first value of "${type.name}" is its default, and must be 0.`);
  checkNumbers(type.value, type, type.options?.allowAlias === true);
}

/** Whether a number is in one of the ranges, each without its end. It bisects, as there may be thousands of both. */
export function rangeTest(ranges: { start: number; end: number }[]): (number: number) => boolean {
  let reach = -Infinity;
  const sorted = ranges
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end }) => ({ start, reach: (reach = Math.max(reach, end)) }));
  return (number) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((sorted[middle]?.start ?? Infinity) <= number) low = middle + 1;
      else high = middle;
    }
    return number < (sorted[low - 1]?.reach ?? -Infinity);
  };
}
