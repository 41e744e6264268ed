// gRPC's server reflection. Its two versions differ only in their package, so one answer serves both.
import { type DescFile, type Registry, toBinary } from '@bufbuild/protobuf';
import { qualifiedName } from '@bufbuild/protobuf/reflect';
import { FileDescriptorProtoSchema } from '@bufbuild/protobuf/wkt';
import type { Method } from '../grpc/services';
import { encodeBase64 } from '../http/base64';
import { type JsonObject, childOf, isJsonObject } from '../json/value';
import { Mistake } from '../rules/site';
import { quoted } from './source-file';

const INVALID_ARGUMENT = 3;
const NOT_FOUND = 5;

export class Reflection {
  private readonly encoded = new Map<DescFile, string>();
  private symbols: Map<string, DescFile> | undefined;

  constructor(
    private readonly method: Method,
    private readonly files: readonly DescFile[],
    private readonly registry: Registry,
  ) {}

  answer(bytes: Uint8Array): Uint8Array {
    const { input, output } = this.method;
    try {
      const request = input.decode(bytes);
      const answer = this.answerTo(isJsonObject(request) ? request : {});
      return output.encode({
        validHost: childOf(request, 'host') ?? '',
        originalRequest: request,
        ...answer,
      });
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      return output.encode(failure(INVALID_ARGUMENT, error.message));
    }
  }

  private answerTo(request: JsonObject): JsonObject {
    const { listServices, fileByFilename: path, fileContainingSymbol: symbol } = request;
    const { fileContainingExtension: extension, allExtensionNumbersOfType: extended } = request;
    if (listServices !== undefined) {
      const service = this.files.flatMap(({ services }) =>
        services.map(({ typeName }) => ({ name: typeName })),
      );
      return { listServicesResponse: { service } };
    }
    if (typeof path === 'string') {
      const file =
        this.files.find(({ proto }) => proto.name === path) ??
        this.files.find(({ proto }) => proto.name.endsWith(`/${path}`));
      return this.withDependencies(file, `file ${quoted(path)}`);
    }
    if (typeof symbol === 'string') {
      this.symbols ??= symbolsOf(this.registry);
      return this.withDependencies(this.symbols.get(symbol.replace(/^\./, '')), `symbol ${quoted(symbol)}`);
    }
    if (isJsonObject(extension)) {
      const name = typeof extension.containingType === 'string' ? extension.containingType : '';
      const number = typeof extension.extensionNumber === 'number' ? extension.extensionNumber : 0;
      const type = this.registry.getMessage(name);
      const file = type && this.registry.getExtensionFor(type, number)?.file;
      return this.withDependencies(file, `extension ${number} of ${quoted(name)}`);
    }
    if (typeof extended !== 'string') return failure(INVALID_ARGUMENT, 'The request asks for nothing.');
    if (!this.registry.getMessage(extended))
      return failure(NOT_FOUND, `There is no type ${quoted(extended)}.`);
    const numbers = [...this.registry].flatMap((each) =>
      each.kind === 'extension' && each.extendee.typeName === extended ? each.number : [],
    );
    return {
      allExtensionNumbersResponse: { baseTypeName: extended, extensionNumber: [...new Set(numbers)] },
    };
  }

  /** Clients take the first file for the one that they asked about. */
  private withDependencies(file: DescFile | undefined, subject: string): JsonObject {
    if (!file) return failure(NOT_FOUND, `There is no ${subject}.`);
    const files = new Set([file]);
    for (const { dependencies } of files) for (const dependency of dependencies) files.add(dependency);
    return { fileDescriptorResponse: { fileDescriptorProto: [...files].map((each) => this.encode(each)) } };
  }

  private encode(file: DescFile): string {
    const encoded = this.encoded.get(file) ?? encodeBase64(toBinary(FileDescriptorProtoSchema, file.proto));
    this.encoded.set(file, encoded);
    return encoded;
  }
}

function symbolsOf(registry: Registry): Map<string, DescFile> {
  const symbols = new Map<string, DescFile>();
  for (const type of registry) {
    symbols.set(type.typeName, type.file);
    if (type.kind === 'extension') continue;
    const members =
      type.kind === 'service'
        ? type.methods
        : type.kind === 'enum'
          ? type.values
          : [...type.fields, ...type.oneofs];
    for (const member of members) symbols.set(qualifiedName(member), type.file);
  }
  return symbols;
}

function failure(errorCode: number, errorMessage: string): JsonObject {
  return { errorResponse: { errorCode, errorMessage } };
}
