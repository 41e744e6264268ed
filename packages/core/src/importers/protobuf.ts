import type { DescMethod } from '@bufbuild/protobuf';
import { isDefinitionFile } from '../grpc/services';
import { decodeBase64 } from '../http/base64';
import type { JsonObject, JsonValue } from '../json/value';
import { definitionsOf } from '../protobuf/definitions';
import { IMPORTED_FOLDER } from '../protobuf/imports';
import { MAX_DEFINITION_BYTES } from '../protobuf/limits';
import { pathOf, readDefinitions } from '../protobuf/read-definitions';
import { readSources, startsAsDescriptorSet } from '../protobuf/read-sources';
import { sampleOf } from '../protobuf/samples';
import type { DefinitionFile } from '../protobuf/source-file';
import { REFLECTION_PACKAGES } from '../protobuf/built-in';
import { ruleDefinitionSchema } from '../rules/definition';
import { documentPathSchema } from '../sync/document';
import { unreadable } from './document/broken';
import { fieldAt, membersAt } from './document/fields';
import {
  type ImportContext,
  type Imported,
  type ImportedRule,
  type Importer,
  keyOf,
  requireFewItems,
} from './importer';

const MAX_NAME_LENGTH = 200;
/** Below the usual one, as the rules that follow an import are on the same paths, and are meant to win. */
const SAMPLE_PRIORITY = 10;
const STREAMED_MESSAGES = 2;

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const FIRST_STATEMENT =
  /^((syntax|edition)\s*=|package\s+[\w.]+\s*;|import\s+(\w+\s+)?["']|option\s+[\w.()]+\s*=|(message|enum|service|extend)\s+[\w.]+\s*\{)/;

/**
 * The command line sends a file with those that it imports as one document, so that all are stored or none:
 * `{"protobuf": <base64>, "imports": {<path>: <base64>}}`.
 */
export const protobuf: Importer = {
  recognizes: (document) => typeof fieldAt(document, 'protobuf') === 'string',
  refusesUnsound: true,
  read(document, context) {
    const imports = membersAt(fieldAt(document, 'imports'));
    requireFewItems(imports.length, 'files', context.limits);
    return readProtobuf(
      bytesIn(fieldAt(document, 'protobuf'), 'protobuf'),
      context,
      imports.map(([path, content]) => ({
        path: storedPathOf(path),
        bytes: bytesIn(content, `imports.${path}`),
      })),
    );
  },
};

/** Whether the bytes are a `.proto` file or a descriptor set, by their name or by how they start. */
export function isProtobuf(bytes: Uint8Array, name = ''): boolean {
  if (startsAsDescriptorSet(bytes)) return true;
  const text = new TextDecoder().decode(bytes.subarray(0, MAX_DEFINITION_BYTES));
  let start = (BLANK.lastIndex = 0);
  while (BLANK.test(text)) start = BLANK.lastIndex;
  const head = text.slice(start, start + 1000);
  return FIRST_STATEMENT.test(head) || (isDefinitionFile(name) && !/^\{\s*"(protobuf|imports)"/.test(head));
}

/** Stores the file and its imports, and makes a rule for each method of the file itself. */
export function readProtobuf(
  bytes: Uint8Array,
  context: ImportContext,
  imports: DefinitionFile[] = [],
): Imported {
  const main = { path: storedPathOf(nameOf(bytes, context.name)), bytes };
  const arriving = new Map([...imports, main].map((file) => [file.path, file]));
  const limit = context.limits.mockBodyBytes;
  const large = [...arriving.values()].find((file) => file.bytes.length > limit);
  if (large)
    throw unreadable(
      `The file "${large.path}" has more than ${limit} bytes (UNDERSTUDY_MAX_MOCK_BODY_BYTES).`,
    );

  const staying = (context.definitionFiles ?? []).filter(({ path }) => !arriving.has(path));
  const { registry, problems } = readDefinitions([...staying, ...arriving.values()]);
  const own = problems.filter(({ path }) => arriving.has(path));
  // A file that waits for an import may only be waiting for the broken one.
  const problem = own.find(({ awaitsImport }) => !awaitsImport) ?? own[0];
  if (problem) throw unreadable(problem.message);

  // Another file may have the same service, and be the one that the registry took it from.
  const methods = [...new Set(namesDefinedIn(main))]
    .filter((name) => !REFLECTION_PACKAGES.some((scope) => name === `${scope}.ServerReflection`))
    .flatMap((name) => registry.getService(name)?.methods ?? []);
  requireFewItems(methods.length, 'methods', context.limits);
  return { rules: methods.map(ruleFor), skipped: [], files: [...arriving.values()] };
}

function ruleFor(method: DescMethod): ImportedRule {
  const path = pathOf(method);
  const name = `${method.parent.name}.${method.name}`.slice(-MAX_NAME_LENGTH);
  const rule = {
    name,
    priority: SAMPLE_PRIORITY,
    match: { method: 'POST', path },
    action: 'grpc',
    config: configFor(method),
  };
  return { item: path, key: keyOf('protobuf', path), definition: ruleDefinitionSchema.parse(rule) };
}

function configFor({ methodKind, output }: DescMethod): JsonObject {
  const message = sampleOf(output);
  if (methodKind === 'bidi_streaming') return { onMessage: [{ match: {}, steps: [{ data: message }] }] };
  if (methodKind === 'server_streaming')
    return { messages: Array.from({ length: STREAMED_MESSAGES }, () => ({ message })) };
  return { message };
}

/** Its ending says how the file is read, from now on. */
function nameOf(bytes: Uint8Array, given: string | undefined): string {
  const isSet = startsAsDescriptorSet(bytes);
  const ending = isSet ? '.protoset' : '.proto';
  if (given === undefined) return (namesDefinedIn({ path: ending, bytes })[0] ?? 'api') + ending;
  const isText = /\.proto$/i.test(given);
  if (!isDefinitionFile(given) || (isSet && isText)) return given + ending;
  // Under any other ending, what is no descriptor set would be stored as a plain file, and define nothing.
  if (isText || /\.protoset$/i.test(given) || namesDefinedIn({ path: given, bytes }).length > 0) return given;
  throw unreadable(`"${given}" is not a descriptor set. If it is text, give it a name that ends in .proto.`);
}

/** Services first. A descriptor set lists a file after those that it imports, so its last files come first. */
function namesDefinedIn(file: DefinitionFile): string[] {
  const definitions = readSources([file])
    .sources.toReversed()
    .flatMap(({ proto }) => [...definitionsOf(proto)]);
  return definitions
    .sort(([, a], [, b]) => Number('method' in b) - Number('method' in a))
    .map(([name]) => name);
}

function storedPathOf(name: string): string {
  const relative = name.replace(/^(\.?\/)+/, '');
  const path = relative.startsWith(IMPORTED_FOLDER) ? relative : IMPORTED_FOLDER + relative;
  const [issue] = documentPathSchema.safeParse(path).error?.issues ?? [];
  if (!issue && isDefinitionFile(path)) return path;
  throw unreadable(
    `The file cannot be stored as ${JSON.stringify(path.slice(0, 200))}. ${issue?.message ?? 'Its name must end in .proto'}.`,
  );
}

function bytesIn(content: JsonValue | undefined, field: string): Uint8Array {
  try {
    if (typeof content === 'string') return decodeBase64(content);
  } catch {
    // It is refused below, like any other value.
  }
  throw unreadable(`${JSON.stringify(field.slice(0, 200))} must be a file's bytes in base64.`);
}
