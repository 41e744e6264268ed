// The grammar of a .proto file. What a descriptor set can get wrong too is left to `check-file.ts`.
import { create } from '@bufbuild/protobuf';
import { protoCamelCase } from '@bufbuild/protobuf/reflect';
import {
  type DescriptorProto,
  DescriptorProtoSchema,
  DescriptorProto_ExtensionRangeSchema,
  DescriptorProto_ReservedRangeSchema,
  Edition,
  type EnumDescriptorProto,
  EnumDescriptorProtoSchema,
  EnumDescriptorProto_EnumReservedRangeSchema,
  EnumOptionsSchema,
  EnumValueDescriptorProtoSchema,
  EnumValueOptionsSchema,
  ExtensionRangeOptionsSchema,
  type FieldDescriptorProto,
  FieldDescriptorProtoSchema,
  FieldOptionsSchema,
  FieldDescriptorProto_Type as FieldType,
  FileDescriptorProtoSchema,
  FileOptionsSchema,
  FieldDescriptorProto_Label as Label,
  MessageOptionsSchema,
  type MethodDescriptorProto,
  MethodDescriptorProtoSchema,
  MethodOptionsSchema,
  OneofDescriptorProtoSchema,
  OneofOptionsSchema,
  type ServiceDescriptorProto,
  ServiceDescriptorProtoSchema,
  ServiceOptionsSchema,
} from '@bufbuild/protobuf/wkt';
import { MAX_DECLARATION_DEPTH, MAX_FIELD_NUMBER } from './limits';
import { parseDefault, parseOption } from './parse-options';
import { INT32, INTEGER_RANGES, type Range, SCALAR_TYPES } from './scalars';
import { DefinitionError, type SourceFile, quoted } from './source-file';
import { Tokens } from './tokens';

const EDITIONS = new Map([
  ['2023', Edition.EDITION_2023],
  ['2024', Edition.EDITION_2024],
]);
const LABELS = new Map([
  ['optional', Label.OPTIONAL],
  ['required', Label.REQUIRED],
  ['repeated', Label.REPEATED],
]);
const FIELD_NUMBERS: Range = [1n, BigInt(MAX_FIELD_NUMBER)];

/** The lists that the declarations in a file or a message are added to. */
interface Scope {
  messages: DescriptorProto[];
  enums: EnumDescriptorProto[];
  extensions: FieldDescriptorProto[];
  depth: number;
}

/** Throws a DefinitionError. The names of types stay as they are written. `count` hears of each declaration. */
export function parseProto(
  path: string,
  text: string,
  count: (line: number) => void = () => undefined,
): SourceFile {
  const parser = new Parser(new Tokens(text), count);
  parser.parseFile();
  parser.file.name = path;
  return { path, proto: parser.file, lines: parser.lines };
}

class Parser {
  readonly file = create(FileDescriptorProtoSchema);
  readonly lines = new Map<object, number>();

  constructor(
    private readonly tokens: Tokens,
    private readonly count: (line: number) => void,
  ) {}

  parseFile(): void {
    const { tokens, file } = this;
    const scope = { messages: file.messageType, enums: file.enumType, extensions: file.extension, depth: 0 };
    if (tokens.sees('syntax') || tokens.sees('edition')) this.parseSyntax();
    while (tokens.next.kind !== 'end') {
      if (tokens.accept(';') || this.parseDeclaration(scope)) continue;
      if (tokens.accept('service')) {
        file.service.push(this.parseService());
        continue;
      }
      if (tokens.accept('import')) this.parseImport();
      else if (tokens.accept('option')) parseOption(tokens, FileOptionsSchema, file);
      else if (!file.package && tokens.accept('package'))
        this.located(file).package = tokens.dottedName('a name');
      else throw tokens.unexpected('message, enum, service, extend, import or option');
      tokens.expect(';');
    }
  }

  private parseSyntax(): void {
    const { tokens, file } = this;
    const { text: keyword, line } = tokens.take();
    tokens.expect('=');
    const value = tokens.string('a version in quotes');
    const edition = EDITIONS.get(value);
    if (keyword === 'edition' && edition) {
      file.syntax = 'editions';
      file.edition = edition;
    } else if (keyword === 'syntax' && value === 'proto3') {
      file.syntax = value;
    } else if (keyword !== 'syntax' || value !== 'proto2') {
      const known = keyword === 'syntax' ? '"proto2" or "proto3"' : '"2023" or "2024"';
      throw new DefinitionError(line, `The ${keyword} ${quoted(value)} is not known. Use ${known}.`);
    }
    tokens.expect(';');
  }

  private parseImport(): void {
    const { tokens, file } = this;
    if (tokens.accept('public')) file.publicDependency.push(file.dependency.length);
    else if (!tokens.accept('weak')) tokens.accept('option');
    file.dependency.push(tokens.string("a file's path in quotes"));
  }

  /** What both a file and a message may hold. Gives whether there was one. */
  private parseDeclaration(scope: Scope): boolean {
    const { tokens } = this;
    // Visibility has no bearing here, where every file sees the types of all the others.
    if (this.file.edition >= Edition.EDITION_2024 && (tokens.sees('export') || tokens.sees('local'))) {
      if (['message', 'enum'].includes(tokens.peek())) tokens.take();
    }
    if (tokens.accept('message')) {
      const message = this.located(create(DescriptorProtoSchema));
      message.name = tokens.word("the message's name");
      this.parseMessageBody(message, scope);
    } else if (tokens.accept('enum')) {
      scope.enums.push(this.parseEnum());
    } else if (tokens.accept('extend')) {
      const extendee = tokens.typeName();
      this.parseBlock(() =>
        scope.extensions.push(Object.assign(this.parseField(scope, 'extend'), { extendee })),
      );
    } else return false;
    return true;
  }

  private parseMessageBody(message: DescriptorProto, outer: Scope): void {
    const { tokens } = this;
    if (outer.depth >= MAX_DECLARATION_DEPTH)
      throw this.error(`Messages may be declared at most ${MAX_DECLARATION_DEPTH} levels inside each other.`);
    outer.messages.push(message);
    const { nestedType: messages, enumType: enums, extension: extensions } = message;
    const scope = { messages, enums, extensions, depth: outer.depth + 1 };
    this.parseBlock(
      () => {
        if (this.parseDeclaration(scope)) return;
        if (tokens.accept('oneof')) this.parseOneof(message, scope);
        else if (tokens.accept('extensions')) this.parseExtensionRanges(message);
        else if (tokens.accept('reserved'))
          this.parseReserved(message.reservedName, FIELD_NUMBERS, (start, last) => {
            message.reservedRange.push(create(DescriptorProto_ReservedRangeSchema, { start, end: last + 1 }));
          });
        else message.field.push(this.parseField(scope, 'message'));
      },
      () => parseOption(tokens, MessageOptionsSchema, message),
    );
    addSyntheticOneofs(message);
  }

  private parseOneof(message: DescriptorProto, scope: Scope): void {
    const oneof = this.located(create(OneofDescriptorProtoSchema));
    oneof.name = this.tokens.word("the oneof's name");
    const oneofIndex = message.oneofDecl.push(oneof) - 1;
    this.parseBlock(
      () => message.field.push(Object.assign(this.parseField(scope, 'oneof'), { oneofIndex })),
      () => parseOption(this.tokens, OneofOptionsSchema, oneof),
    );
  }

  private parseField(scope: Scope, within: 'message' | 'oneof' | 'extend'): FieldDescriptorProto {
    const { tokens } = this;
    const { syntax } = this.file;
    const field = this.located(create(FieldDescriptorProtoSchema));
    const label = LABELS.get(tokens.next.text);
    if (label) tokens.take();
    const isMap = tokens.sees('map') && tokens.peek() === '<';
    if (tokens.next.kind !== 'word' && !tokens.sees('.'))
      throw tokens.unexpected(label ? 'a type' : 'a field or "}"');
    if (isMap && (label || within !== 'message'))
      throw this.error('A map has no label, and cannot be in a oneof or be an extension.');
    if (label && within === 'oneof') throw this.error('A field in a oneof has no label. Remove it.');
    if (!label && !isMap && within !== 'oneof' && !syntax) {
      throw this.error(
        'In proto2, a field starts with optional, required or repeated. If this is proto3, start the file with syntax = "proto3";',
      );
    }
    if ((label === Label.REQUIRED && syntax) || (label === Label.OPTIONAL && syntax === 'editions'))
      throw this.error(`There is no label "${Label[label].toLowerCase()}" in ${syntax}. Remove it.`);
    field.label = isMap ? Label.REPEATED : (label ?? Label.OPTIONAL);
    if (label === Label.OPTIONAL && syntax === 'proto3') field.proto3Optional = true;

    if (tokens.sees('group') && !syntax) return this.parseGroup(field, scope);
    const entry = isMap ? this.parseMapEntry() : undefined;
    if (!entry) this.parseType(field);
    field.name = tokens.word("the field's name");
    this.parseNumberAndOptions(field);
    tokens.expect(';');
    if (entry) {
      field.typeName = entry.name = `${protoCamelCase(`_${field.name}`)}Entry`;
      const features = field.options?.features;
      if (features) for (const part of entry.field) part.options = create(FieldOptionsSchema, { features });
      scope.messages.push(entry);
    }
    return field;
  }

  private parseGroup(field: FieldDescriptorProto, scope: Scope): FieldDescriptorProto {
    this.tokens.take();
    const message = this.located(create(DescriptorProtoSchema));
    if (!/^[A-Z]/.test(this.tokens.next.text))
      throw this.tokens.unexpected("the group's name, with a capital");
    field.typeName = message.name = this.tokens.take().text;
    field.name = message.name.toLowerCase();
    field.type = FieldType.GROUP;
    this.parseNumberAndOptions(field);
    this.parseMessageBody(message, scope);
    return field;
  }

  private parseMapEntry(): DescriptorProto {
    const { tokens } = this;
    const part = (name: string, number: number, closing: string): FieldDescriptorProto => {
      const field = this.located(create(FieldDescriptorProtoSchema, { name, number, label: Label.OPTIONAL }));
      this.parseType(field);
      tokens.expect(closing);
      return field;
    };
    tokens.take();
    tokens.expect('<');
    if (
      !tokens.sees('string') &&
      !tokens.sees('bool') &&
      !INTEGER_RANGES.has(SCALAR_TYPES.get(tokens.next.text) ?? 0)
    )
      throw tokens.unexpected("string, bool or an integer type for the map's key");
    const field = [part('key', 1, ','), part('value', 2, '>')];
    return this.located(create(DescriptorProtoSchema, { field, options: { mapEntry: true } }));
  }

  private parseType(field: FieldDescriptorProto): void {
    const name = this.tokens.typeName();
    const scalar = SCALAR_TYPES.get(name);
    if (scalar) field.type = scalar;
    else field.typeName = name;
  }

  private parseNumberAndOptions(field: FieldDescriptorProto): void {
    const { tokens } = this;
    tokens.expect('=');
    field.number = Number(tokens.integer('a field number', ...FIELD_NUMBERS));
    this.parseBrackets(() => {
      if (tokens.accept('json_name')) {
        tokens.expect('=');
        field.jsonName = tokens.string('a name in quotes');
      } else if (tokens.accept('default')) {
        if (this.file.syntax === 'proto3' || field.label === Label.REPEATED)
          throw this.error('There is no default in proto3, or for a repeated field. Remove it.');
        tokens.expect('=');
        field.defaultValue = parseDefault(tokens, field);
      } else parseOption(tokens, FieldOptionsSchema, field);
    });
  }

  private parseExtensionRanges(message: DescriptorProto): void {
    if (this.file.syntax === 'proto3') throw this.error('A message of proto3 cannot be extended.');
    this.parseRanges(FIELD_NUMBERS, (start, last) => {
      message.extensionRange.push(create(DescriptorProto_ExtensionRangeSchema, { start, end: last + 1 }));
    });
    this.parseBrackets(() => parseOption(this.tokens, ExtensionRangeOptionsSchema, {}));
    this.tokens.expect(';');
  }

  private parseReserved(names: string[], bounds: Range, add: (start: number, last: number) => void): void {
    const { tokens } = this;
    if (tokens.next.kind === 'number' || tokens.sees('-')) this.parseRanges(bounds, add);
    else {
      do
        names.push(
          this.file.syntax === 'editions' ? tokens.word('a name') : tokens.string('a name in quotes'),
        );
      while (tokens.accept(','));
    }
    tokens.expect(';');
  }

  private parseRanges([min, max]: Range, add: (start: number, last: number) => void): void {
    const { tokens } = this;
    do {
      const start = tokens.integer('a number', min, max);
      const last = !tokens.accept('to')
        ? start
        : tokens.accept('max')
          ? max
          : tokens.integer('a number', start, max);
      this.count(tokens.next.line);
      add(Number(start), Number(last));
    } while (tokens.accept(','));
  }

  private parseEnum(): EnumDescriptorProto {
    const { tokens } = this;
    const type = this.located(create(EnumDescriptorProtoSchema));
    type.name = tokens.word("the enum's name");
    this.parseBlock(
      () => {
        if (tokens.accept('reserved')) {
          this.parseReserved(type.reservedName, INT32, (start, end) => {
            type.reservedRange.push(create(EnumDescriptorProto_EnumReservedRangeSchema, { start, end }));
          });
          return;
        }
        const value = this.located(create(EnumValueDescriptorProtoSchema));
        value.name = tokens.word('a value or "}"');
        tokens.expect('=');
        value.number = Number(tokens.integer('a number', ...INT32));
        this.parseBrackets(() => parseOption(tokens, EnumValueOptionsSchema, value));
        tokens.expect(';');
        type.value.push(value);
      },
      () => parseOption(tokens, EnumOptionsSchema, type),
    );
    return type;
  }

  private parseService(): ServiceDescriptorProto {
    const service = this.located(create(ServiceDescriptorProtoSchema));
    service.name = this.tokens.word("the service's name");
    this.parseBlock(
      () => service.method.push(this.parseMethod()),
      () => parseOption(this.tokens, ServiceOptionsSchema, service),
    );
    return service;
  }

  private parseMethod(): MethodDescriptorProto {
    const { tokens } = this;
    if (!tokens.accept('rpc')) throw tokens.unexpected('rpc, option or "}"');
    const method = this.located(create(MethodDescriptorProtoSchema));
    method.name = tokens.word("the method's name");
    tokens.expect('(');
    if (tokens.accept('stream')) method.clientStreaming = true;
    method.inputType = tokens.typeName();
    for (const text of [')', 'returns', '(']) tokens.expect(text);
    if (tokens.accept('stream')) method.serverStreaming = true;
    method.outputType = tokens.typeName();
    tokens.expect(')');
    if (!tokens.sees('{')) tokens.expect(';');
    else {
      this.parseBlock(
        () => {
          throw tokens.unexpected('option or "}"');
        },
        () => parseOption(tokens, MethodOptionsSchema, method),
      );
    }
    return method;
  }

  private parseBlock(parseStatement: () => void, parseOwnOption?: () => void): void {
    const { tokens } = this;
    tokens.expect('{');
    while (!tokens.accept('}')) {
      if (parseOwnOption && tokens.accept('option')) {
        parseOwnOption();
        tokens.expect(';');
      } else if (!tokens.accept(';')) parseStatement();
    }
  }

  private parseBrackets(parseOne: () => void): void {
    if (!this.tokens.accept('[')) return;
    do parseOne();
    while (this.tokens.accept(','));
    this.tokens.expect(']');
  }

  private located<Part extends object>(part: Part): Part {
    this.count(this.tokens.next.line);
    this.lines.set(part, this.tokens.next.line);
    return part;
  }

  private error(message: string): DefinitionError {
    return new DefinitionError(this.tokens.next.line, message);
  }
}

/** A descriptor puts each `optional` field of proto3 into a oneof of its own, after the real ones. */
function addSyntheticOneofs({ field: fields, oneofDecl }: DescriptorProto): void {
  const taken = new Set([...fields, ...oneofDecl].map(({ name }) => name));
  for (const field of fields) {
    if (!field.proto3Optional) continue;
    let name = field.name.replace(/^_?/, '_');
    while (taken.has(name)) name = `X${name}`;
    taken.add(name);
    field.oneofIndex = oneofDecl.push(create(OneofDescriptorProtoSchema, { name })) - 1;
  }
}
