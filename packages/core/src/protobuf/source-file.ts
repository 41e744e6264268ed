import type { FileDescriptorProto } from '@bufbuild/protobuf/wkt';

export interface DefinitionFile {
  path: string;
  bytes: Uint8Array;
}

/** A `.proto` file, or one of the files in a descriptor set. */
export interface SourceFile {
  /** Of the collection's file that holds it. */
  path: string;
  proto: FileDescriptorProto;
  /** Where each part of `proto` was declared. A descriptor set has no lines. */
  lines?: ReadonlyMap<object, number>;
}

/** Why a file cannot be used. `at` is a line, or a part of the file's descriptor. */
export class DefinitionError extends Error {
  constructor(
    readonly at: number | object,
    message: string,
    readonly awaitsImport = false,
  ) {
    super(message);
  }
}

export function placeIn({ path, proto, lines }: SourceFile, at: number | object): string {
  if (!lines) return `${path} (${shortened(proto.name)})`;
  return `${path}:${typeof at === 'number' ? at : (lines.get(at) ?? 1)}`;
}

export function qualified(scope: string, name: string): string {
  return scope ? `${scope}.${name}` : name;
}

export function shortened(text: string): string {
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}

export function quoted(text: string): string {
  return JSON.stringify(shortened(text));
}

export function listed(names: readonly string[], most = 30): string {
  const shown = names.slice(0, most).join(', ');
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}
