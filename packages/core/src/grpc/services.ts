// What the rest of core knows of protobuf. The code behind it is large, and is loaded only for a collection that
// has definitions: see `@understudy/core/protobuf`.
import type { JsonValue } from '../json/value';

const MAX_FIELDS_IN_ALL = 4_000_000;

/**
 * How many fields, set or not, the messages within some bytes may have between them. Two bytes can stand for a
 * message of a thousand fields, and each of those takes memory once it is read.
 */
export class FieldAllowance {
  readonly limit: number;
  private spent = 0;

  constructor(bytes: number) {
    this.limit = Math.min(MAX_FIELDS_IN_ALL, 10_000 + 32 * bytes);
  }

  /** False once it is overdrawn. */
  spend(fields: number): boolean {
    return (this.spent += fields) <= this.limit;
  }
}

/** Each method throws a Mistake that names the field, for what does not fit the type. */
export interface MessageType {
  /** With its package. */
  name: string;
  /** As canonical JSON, which leaves out the fields that have their default value unless `withDefaults` is set. */
  decode(
    bytes: Uint8Array,
    options?: { withDefaults?: boolean; allowance?: FieldAllowance | undefined },
  ): JsonValue;
  /** From canonical JSON. It also takes the fields' names as they are declared, and text for numbers and booleans. */
  encode(message: JsonValue): Uint8Array;
  /** As `encode`, for a message that is still a template: a text with a placeholder fits any field. */
  checkTemplate(message: JsonValue): void;
  /** Throws unless each name and value in `part` is spelled as `decode` spells it. */
  checkPart(part: JsonValue): void;
  /** For bytes that `decode` has read: words for something in them that it left out, as no file declares it. */
  unknownFieldIn(bytes: Uint8Array): string | undefined;
}

export interface Method {
  /** `/package.Service/Method` */
  path: string;
  kind: 'unary' | 'server-stream' | 'client-stream' | 'two-way';
  input: MessageType;
  output: MessageType;
}

/** A file that adds nothing to the services, and why. The message starts with the file's path and the line. */
export interface FileProblem {
  path: string;
  message: string;
  /** It lacks a type that one of its imports may bring, once that is uploaded too. */
  awaitsImport: boolean;
}

/** The gRPC services that a collection's `.proto` files and descriptor sets define. */
export interface Services {
  /** By path. */
  methods: ReadonlyMap<string, Method>;
  problems: readonly FileProblem[];
  /** `google.rpc.Status`. Its details may be of any of the collection's types, or of Google's standard ones. */
  status: MessageType;
  /** The two versions of gRPC's server reflection, by path. */
  reflectionMethods: ReadonlyMap<string, Method>;
  /** Answers one request of server reflection. */
  reflect(request: Uint8Array): Uint8Array;
}

/** Whether a file of this name may define services. */
export function isDefinitionFile(path: string): boolean {
  return /\.(proto|protoset|desc|dsc|binpb|pb)$/i.test(path);
}

/** The name under which a rule needs all of those files. No file has it, as a path has no backslash. */
export const DEFINITION_FILES = '\\definitions';
