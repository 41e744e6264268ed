// A file's top-level definitions, and what makes two of one name the same.
import {
  type DescriptorProto,
  type EnumDescriptorProto,
  type FeatureSet,
  type FieldDescriptorProto,
  FieldDescriptorProto_Type as FieldType,
  type FileDescriptorProto,
  type ServiceDescriptorProto,
} from '@bufbuild/protobuf/wkt';
import { qualified } from './source-file';

export type Definition =
  DescriptorProto | EnumDescriptorProto | ServiceDescriptorProto | FieldDescriptorProto;

/** By their names with the package. */
export function definitionsOf(file: FileDescriptorProto): Map<string, Definition> {
  const all = [...file.service, ...file.messageType, ...file.enumType, ...file.extension];
  return new Map(all.map((definition) => [qualified(file.package, definition.name), definition]));
}

export function keepDefinitions(file: FileDescriptorProto, keeps: (name: string) => boolean): void {
  const isKept = ({ name }: Definition): boolean => keeps(qualified(file.package, name));
  file.service = file.service.filter(isKept);
  file.messageType = file.messageType.filter(isKept);
  file.enumType = file.enumType.filter(isKept);
  file.extension = file.extension.filter(isKept);
}

/** All that bears on the wire or on JSON. It leaves out what only a compiler's descriptor has, as custom options. */
export function fingerprintOf(definition: Definition, file: FileDescriptorProto): string {
  const syntax = 'method' in definition ? [] : [file.syntax || 'proto2', featuresOf(file)];
  return JSON.stringify([syntax, outlineOf(definition)]);
}

function outlineOf(definition: Definition): unknown[] {
  const all = (parts: Definition[]): unknown[] => byName(parts).map(outlineOf);
  const head = [definition.$typeName, definition.name, featuresOf(definition)];
  if ('method' in definition) {
    const methods = byName(definition.method);
    return [
      head,
      methods.map((m) => [m.name, m.inputType, m.outputType, m.clientStreaming, m.serverStreaming]),
    ];
  }
  if ('value' in definition) return [head, definition.value.map(({ name, number }) => [name, number])];
  if ('field' in definition) {
    const { field, nestedType, enumType, extension, oneofDecl } = definition;
    const oneofs = byName(field).map(
      (each) => Object.hasOwn(each, 'oneofIndex') && oneofDecl[each.oneofIndex]?.name,
    );
    return [head, oneofs, all([...field, ...nestedType, ...enumType, ...extension])];
  }
  const { number, label, type, typeName, extendee, jsonName, defaultValue, options } = definition;
  // Compilers spell the same fraction in different ways.
  const isFraction = type === FieldType.FLOAT || type === FieldType.DOUBLE;
  const fallback = (isFraction && Math.fround(Number(defaultValue))) || defaultValue;
  const packed = options && Object.hasOwn(options, 'packed') ? options.packed : null;
  return [head, number, label, type, typeName, extendee, jsonName, fallback, packed];
}

function featuresOf({ options }: { options?: { features?: FeatureSet } }): number[] {
  const {
    fieldPresence = 0,
    enumType = 0,
    repeatedFieldEncoding = 0,
    messageEncoding = 0,
  } = options?.features ?? {};
  return [fieldPresence, enumType, repeatedFieldEncoding, messageEncoding];
}

function byName<Part extends { name: string }>(parts: Part[]): Part[] {
  return parts.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}
