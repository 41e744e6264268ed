import { isFieldSet } from '@bufbuild/protobuf';
import {
  type DescriptorProto,
  type EnumDescriptorProto,
  type FieldDescriptorProto,
  FieldDescriptorProtoSchema,
  FieldDescriptorProto_Type as FieldType,
} from '@bufbuild/protobuf/wkt';
import { rangeTest } from './check-file';
import { Imports } from './imports';
import { DefinitionError, type SourceFile, listed, qualified, quoted } from './source-file';

type TypeProto = DescriptorProto | EnumDescriptorProto;

/** A package or a type. */
interface Scope {
  name: string;
  parent?: Scope;
  children: Map<string, Scope>;
  /** What each file that declares this type says of it. */
  declarations: Map<SourceFile, TypeProto>;
  /** For a type, the name of the outermost message around it, or its own. */
  topLevelName: string;
}

/** The top-level types that a file uses, each with the first part of the file that does, and the types used in it. */
export type Uses = Map<string, { at: object; typeNames: Set<string> }>;

/** The types of all files, against which the names in each are resolved. */
export class TypeResolver {
  private readonly root: Scope = { name: '', children: new Map(), declarations: new Map(), topLevelName: '' };
  private readonly imports: Imports;
  private readonly tests = new Map<TypeProto, (value: number | string) => boolean>();

  constructor(sources: readonly SourceFile[]) {
    this.imports = new Imports(sources);
    const declare = (source: SourceFile, outer: Scope, types: TypeProto[], topLevelName?: string): void => {
      for (const type of types) {
        const scope = childOf(outer, type.name);
        scope.declarations.set(source, type);
        scope.topLevelName ||= topLevelName ?? scope.name;
        if ('field' in type)
          declare(source, scope, [...type.nestedType, ...type.enumType], scope.topLevelName);
      }
    };
    for (const source of sources)
      declare(source, this.packageOf(source), [...source.proto.messageType, ...source.proto.enumType]);
  }

  /** Writes the full name of each type into the file's descriptor. Throws a DefinitionError. */
  resolve(source: SourceFile): Uses {
    const uses: Uses = new Map();
    const find = (name: string, from: Scope, user: object): [string, TypeProto] => {
      const scope = this.lookUp(name, from, source);
      const type = scope?.declarations.get(source) ?? scope?.declarations.values().next().value;
      if (!scope || !type) throw this.unknown(name, source, user);
      const use = uses.get(scope.topLevelName) ?? { at: user, typeNames: new Set<string>() };
      use.typeNames.add(scope.name);
      uses.set(scope.topLevelName, use);
      return [`.${scope.name}`, type];
    };
    const findMessage = (name: string, from: Scope, user: object): [string, DescriptorProto] => {
      const [fullName, type] = find(name, from, user);
      if ('field' in type) return [fullName, type];
      throw new DefinitionError(user, `"${name}" is an enum, and only a message will do here.`);
    };
    const resolveIn = (scope: Scope, fields: FieldDescriptorProto[], messages: DescriptorProto[]): void => {
      for (const field of fields) {
        if (field.typeName) this.setType(field, ...find(field.typeName, scope, field));
        if (field.extendee) this.setExtendee(field, ...findMessage(field.extendee, scope, field));
      }
      for (const { name, field, extension, nestedType } of messages)
        resolveIn(childOf(scope, name), [...field, ...extension], nestedType);
    };

    const scope = this.packageOf(source);
    resolveIn(scope, source.proto.extension, source.proto.messageType);
    for (const method of source.proto.service.flatMap((service) => service.method)) {
      [method.inputType] = findMessage(method.inputType, scope, method);
      [method.outputType] = findMessage(method.outputType, scope, method);
    }
    return uses;
  }

  private setType(field: FieldDescriptorProto, name: string, type: TypeProto): void {
    field.typeName = name;
    if ('value' in type) field.type = FieldType.ENUM;
    else if (field.type !== FieldType.GROUP) field.type = FieldType.MESSAGE;
    if (
      isFieldSet(field, FieldDescriptorProtoSchema.field.defaultValue) &&
      !this.admits(type, field.defaultValue)
    )
      throw new DefinitionError(
        field,
        `The default ${quoted(field.defaultValue)} is not a value of ${type.name}.`,
      );
  }

  private setExtendee(field: FieldDescriptorProto, name: string, message: DescriptorProto): void {
    field.extendee = name;
    if (!this.admits(message, field.number))
      throw new DefinitionError(
        field,
        `${message.name} does not keep the number ${field.number} for extensions.`,
      );
  }

  /** Whether an enum has a value of this name, or a message has room for an extension of this number. */
  private admits(type: TypeProto, value: number | string): boolean {
    let test = this.tests.get(type);
    if (!test) {
      const names = new Set('value' in type ? type.value.map(({ name }) => name) : []);
      const isInRange = rangeTest('field' in type ? type.extensionRange : []);
      test = (each) => (typeof each === 'string' ? names.has(each) : isInRange(each));
      this.tests.set(type, test);
    }
    return test(value);
  }

  private lookUp(name: string, from: Scope, source: SourceFile): Scope | undefined {
    const isFull = name.startsWith('.');
    const parts = name.slice(isFull ? 1 : 0).split('.');
    const candidates: Scope[] = [];
    for (let outer: Scope | undefined = isFull ? this.root : from; outer; outer = outer.parent) {
      let scope: Scope | undefined = outer;
      for (let at = 0; scope && at < parts.length; at++) scope = scope.children.get(parts[at] ?? '');
      if (scope?.declarations.size) candidates.push(scope);
    }
    if (candidates.length < 2) return candidates[0];
    // A file that this one does not import must not hide the type that protoc would find.
    const { files } = this.imports.of(source);
    const isVisible = ({ declarations }: Scope): boolean => {
      const [first] = declarations.keys();
      return declarations.has(source) || declarations.size > 1 || (first !== undefined && files.has(first));
    };
    return candidates.find(isVisible) ?? candidates[0];
  }

  private unknown(name: string, source: SourceFile, user: object): DefinitionError {
    const { missing } = this.imports.of(source);
    const mend =
      missing.length > 0
        ? `It may be in an import that the collection lacks, or cannot read: ${listed(missing.map(quoted), 10)}. Upload that too.`
        : 'Check its spelling and its package.';
    return new DefinitionError(user, `The type ${quoted(name)} is not defined. ${mend}`, missing.length > 0);
  }

  private packageOf({ proto }: SourceFile): Scope {
    return proto.package ? proto.package.split('.').reduce(childOf, this.root) : this.root;
  }
}

function childOf(parent: Scope, name: string): Scope {
  let child = parent.children.get(name);
  if (!child) {
    child = {
      name: qualified(parent.name, name),
      parent,
      children: new Map(),
      declarations: new Map(),
      topLevelName: '',
    };
    parent.children.set(name, child);
  }
  return child;
}
