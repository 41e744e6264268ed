import { type DescMessage, fromBinary } from '@bufbuild/protobuf';
import { BinaryReader, WireType } from '@bufbuild/protobuf/wire';
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import type { FileProblem } from '../grpc/services';
import { MAX_DECLARATIONS, MAX_DEFINITION_BYTES, MAX_MESSAGE_DEPTH } from './limits';
import { parseProto } from './parse-proto';
import { DefinitionError, type DefinitionFile, type SourceFile } from './source-file';

/** The tag of field 1 with a length: a set's `file`, and a file's `name`. */
const FIRST_FIELD = 0x0a;

/** What an option or a place in the source counts for, of which a descriptor set has several for each declaration. */
const MINOR_PART = 0.125;

/** Parses each file by itself. If they are too large together, those that come last are left out. */
export function readSources(files: readonly DefinitionFile[]): {
  sources: SourceFile[];
  problems: FileProblem[];
} {
  const problems: FileProblem[] = [];
  let [total, declarations] = [0, 0];
  const count = (amount: number, line = 1): void => {
    if ((declarations += amount) <= MAX_DECLARATIONS) return;
    const message = `With this file, the collection has more than ${MAX_DECLARATIONS} messages, fields, values and methods. Delete the definitions that no rule needs.`;
    throw new DefinitionError(line, message);
  };
  const sources = files.flatMap(({ path, bytes }) => {
    const [isText, isSurelySet] = [/\.proto$/i.test(path), /\.protoset$/i.test(path)];
    const refuse = (line: number, cause: string): [] => {
      const place = isText ? `${path}:${line}` : path;
      problems.push({ path, message: `${place}: ${cause}`, awaitsImport: false });
      return [];
    };
    if (!isText && !isSurelySet && !startsAsDescriptorSet(bytes)) return [];
    if (total + bytes.length > MAX_DEFINITION_BYTES) {
      return refuse(
        1,
        `With this file, the collection's definitions take ${total + bytes.length} bytes, and the limit is ${MAX_DEFINITION_BYTES}. Delete those that no rule needs.`,
      );
    }
    total += bytes.length;
    const before = declarations;
    try {
      // Like protoc, it lets comments be in any encoding. The decoder drops a byte-order mark.
      if (isText) return [parseProto(path, new TextDecoder().decode(bytes), (line) => count(1, line))];
      const set = readDescriptorSet(path, bytes, count);
      if (set.length > 0 || !isSurelySet) return set;
      return refuse(
        1,
        'This is not a descriptor set. Make one with `protoc --include_imports -o` or `buf build -o`.',
      );
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      declarations = before;
      return refuse(typeof error.at === 'number' ? error.at : 1, error.message);
    }
  });
  return { sources, problems };
}

/** Many other messages can be parsed as a set, but do not start with the name of a `.proto` file. */
export function startsAsDescriptorSet(bytes: Uint8Array): boolean {
  try {
    const reader = new BinaryReader(bytes);
    if (reader.uint32() !== FIRST_FIELD || reader.uint32() === 0 || reader.uint32() !== FIRST_FIELD)
      return false;
    return /^[^\p{Cc}"]*\.proto$/iu.test(reader.string());
  } catch {
    return false;
  }
}

function readDescriptorSet(path: string, bytes: Uint8Array, count: (amount: number) => void): SourceFile[] {
  try {
    countParts(FileDescriptorSetSchema, bytes, count, 1);
    const { file } = fromBinary(FileDescriptorSetSchema, bytes);
    return file.every(({ name }) => name !== '') ? file.map((proto) => ({ path, proto })) : [];
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    return [];
  }
}

/** Two bytes can stand for a whole descriptor, so they are counted before any is made. */
function countParts(
  schema: DescMessage,
  bytes: Uint8Array,
  count: (amount: number) => void,
  depth: number,
): void {
  if (depth > MAX_MESSAGE_DEPTH) throw new RangeError('Too deep for a descriptor set');
  const reader = new BinaryReader(bytes);
  while (reader.pos < reader.len) {
    const [number, wireType] = reader.tag();
    const field = schema.fields.find((each) => each.number === number);
    if (!field?.message) {
      if (!field) count(MINOR_PART);
      reader.skip(wireType, number);
      continue;
    }
    if (wireType !== WireType.LengthDelimited) throw new RangeError('Not a descriptor');
    count(/(Proto|Range)$/.test(field.message.name) ? 1 : MINOR_PART);
    countParts(field.message, reader.bytes(), count, depth + 1);
  }
}
