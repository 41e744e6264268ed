import {
  type DescEnum,
  type DescFile,
  type DescMessage,
  type Registry,
  createFileRegistry,
  createMutableRegistry,
} from '@bufbuild/protobuf';
import { nestedTypes } from '@bufbuild/protobuf/reflect';
import type { FileProblem } from '../grpc/services';
import { checkFile } from './check-file';
import { type Definition, definitionsOf, fingerprintOf, keepDefinitions } from './definitions';
import { TypeResolver, type Uses } from './resolve-types';
import { DefinitionError, type SourceFile, placeIn, qualified } from './source-file';

export interface Linked {
  /** The built-in files, and those of the collection that are sound. */
  files: DescFile[];
  registry: Registry;
  problems: FileProblem[];
}

/** Makes descriptors of the sources, which it changes on the way. One bad source spoils the file that holds it. */
export function link(sources: readonly SourceFile[], builtIn: readonly DescFile[]): Linked {
  return new Linker(builtIn).link(sources);
}

class Linker {
  private readonly problems = new Map<string, FileProblem>();
  private readonly uses = new Map<SourceFile, Uses>();
  /** The file of each top-level definition that is ready for use. */
  private readonly homes = new Map<string, DescFile>();
  /** Each type that is ready for use, without those that are declared inside it. */
  private readonly bareTypes = new Map<string, DescMessage | DescEnum>();
  private readonly fileNames = new Set<string>();

  constructor(private readonly builtIn: readonly DescFile[]) {
    for (const file of builtIn) this.register(file);
  }

  link(sources: readonly SourceFile[]): Linked {
    // A user's copy of a built-in file may be of another version, and gives way.
    for (const { proto } of sources) keepDefinitions(proto, (name) => !this.homes.has(name));
    this.attemptEach(sources, ({ proto }) => checkFile(proto));
    const checked = this.sound(sources);
    const resolver = new TypeResolver([
      ...this.builtIn.map(({ proto }) => ({ path: proto.name, proto })),
      ...checked,
    ]);
    this.attemptEach(checked, (source) => this.uses.set(source, resolver.resolve(source)));
    this.refuseConflicts(this.sound(checked));
    this.refuseDependents(checked);
    const built = this.build(this.sound(checked));
    const files = [
      ...this.builtIn,
      ...this.sound([...built.keys()]).flatMap((source) => built.get(source) ?? []),
    ];
    const registry = createMutableRegistry();
    for (const file of files) for (const type of nestedTypes(file)) registry.add(type);
    return { files, registry, problems: [...this.problems.values()] };
  }

  /** Neither of two different definitions is used, so that the outcome does not hang on the order of the files. */
  private refuseConflicts(sources: SourceFile[]): void {
    const claims = new Map<string, { source: SourceFile; at: object; meaning: () => string }[]>();
    for (const source of sources) {
      for (const [name, definition] of definitionsOf(source.proto)) {
        add(claims, `"${name}"`, {
          source,
          at: definition,
          meaning: () => fingerprintOf(definition, source.proto),
        });
        for (const [subject, at] of alsoClaimedBy(definition, source))
          add(claims, subject, { source, at, meaning: () => name });
      }
    }
    for (const [subject, rivals] of claims) {
      const [first] = rivals;
      if (!first || rivals.length === 1) continue;
      const meanings = rivals.map(({ meaning }) => meaning());
      const other = rivals.find((_, at) => meanings[at] !== meanings[0]);
      if (!other) continue;
      rivals.forEach(({ source, at }, index) => {
        const rival = meanings[index] === meanings[0] ? other : first;
        const message = `${subject} is defined differently at ${placeIn(rival.source, rival.at)}. Make them the same, or delete one.`;
        this.refuse(source, new DefinitionError(at, message));
      });
    }
  }

  /** A file is of no use once every file that defines one of its types has a problem. */
  private refuseDependents(sources: SourceFile[]): void {
    const byPath = new Map<string, SourceFile[]>();
    const users = new Map<string, SourceFile[]>();
    const definers = new Map<string, number>();
    for (const source of sources) {
      add(byPath, source.path, source);
      for (const name of this.uses.get(source)?.keys() ?? []) add(users, name, source);
      for (const name of definitionsOf(source.proto).keys())
        definers.set(name, (definers.get(name) ?? 0) + 1);
    }
    // The loop also comes to the problems that it adds.
    for (const { path, awaitsImport } of this.problems.values()) {
      for (const name of (byPath.get(path) ?? []).flatMap(({ proto }) => [...definitionsOf(proto).keys()])) {
        definers.set(name, (definers.get(name) ?? 0) - 1);
        if (definers.get(name) !== 0) continue;
        const cause = awaitsImport ? 'waits for an import' : 'has a problem';
        for (const user of users.get(name) ?? []) {
          const message = `The type "${name}" is in ${path}, which ${cause}. Mend that first.`;
          this.refuse(
            user,
            new DefinitionError(this.uses.get(user)?.get(name)?.at ?? 1, message, awaitsImport),
          );
        }
      }
    }
  }

  /** Builds each file after those whose types it uses. The first file with a definition keeps it. */
  private build(sources: SourceFile[]): Map<SourceFile, DescFile> {
    const owners = new Map<string, SourceFile>();
    for (const source of sources) {
      keepDefinitions(source.proto, (name) => !owners.has(name));
      for (const name of definitionsOf(source.proto).keys()) owners.set(name, source);
    }
    const waiting = new Map<SourceFile, Set<string>>();
    const users = new Map<string, SourceFile[]>();
    const ready: SourceFile[] = [];
    for (const source of new Set(owners.values())) {
      const names = this.namesUsedBy(source).filter(
        (name) => !this.homes.has(name) && owners.get(name) !== source,
      );
      for (const name of names) add(users, name, source);
      waiting.set(source, new Set(names));
      if (names.length === 0) ready.push(source);
    }

    const built = new Map<SourceFile, DescFile>();
    for (const source of ready) {
      const file = this.describe(source);
      if (!file) continue;
      built.set(source, file);
      for (const name of this.register(file)) {
        for (const user of users.get(name) ?? []) {
          const names = waiting.get(user);
          if (names?.delete(name) && names.size === 0) ready.push(user);
        }
      }
    }
    for (const [source, [name]] of waiting) {
      if (name === undefined) continue;
      const message = `The type "${name}" is in ${owners.get(name)?.path ?? 'another file'}, which has a problem, or is among files that use each other's types in a circle.`;
      this.refuse(source, new DefinitionError(this.uses.get(source)?.get(name)?.at ?? 1, message));
    }
    return built;
  }

  private describe(source: SourceFile): DescFile | undefined {
    const { proto } = source;
    // For each file, the library would go through all types of its dependencies, by every path that leads to them.
    // So it is shown each dependency with only the types that are used.
    const shown = new Map<string, DescFile>();
    const dependencies: DescFile[] = [];
    for (const [name, { typeNames }] of this.uses.get(source) ?? []) {
      const home = this.homes.get(name);
      if (!home) continue;
      let part = shown.get(home.proto.name);
      if (!part) {
        part = { ...home, messages: [], enums: [], extensions: [], services: [], dependencies: [] };
        shown.set(home.proto.name, part);
        dependencies.push(home);
      }
      for (const type of [...typeNames].flatMap((typeName) => this.bareTypes.get(typeName) ?? [])) {
        if (type.kind === 'enum') part.enums.push(type);
        else part.messages.push(type);
      }
    }
    // Clients of reflection tell files apart by their names, and two descriptor sets may each have an `api.proto`.
    if (this.fileNames.has(proto.name)) proto.name = `${this.fileNames.size}/${proto.name}`;
    proto.dependency = [...shown.keys()];
    proto.publicDependency = [];
    proto.weakDependency = [];
    proto.optionDependency = [];
    proto.sourceCodeInfo = undefined;
    try {
      const file = createFileRegistry(proto, (name) => shown.get(name)).getFile(proto.name);
      return file && Object.assign(file, { dependencies });
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      this.refuse(source, new DefinitionError(1, `Its descriptor is not valid: ${cause}`));
      return undefined;
    }
  }

  private register(file: DescFile): string[] {
    const names = [...definitionsOf(file.proto).keys()];
    for (const name of names) this.homes.set(name, file);
    for (const type of nestedTypes(file)) {
      if (type.kind === 'enum') this.bareTypes.set(type.typeName, type);
      if (type.kind === 'message') this.bareTypes.set(type.typeName, withoutNested(type));
    }
    this.fileNames.add(file.proto.name);
    return names;
  }

  private namesUsedBy(source: SourceFile): string[] {
    return [...(this.uses.get(source)?.keys() ?? [])];
  }

  private attemptEach(sources: readonly SourceFile[], step: (source: SourceFile) => void): void {
    for (const source of sources) {
      try {
        step(source);
      } catch (error) {
        if (!(error instanceof DefinitionError)) throw error;
        this.refuse(source, error);
      }
    }
  }

  private refuse(source: SourceFile, { at, message, awaitsImport }: DefinitionError): void {
    const { path } = source;
    if (!this.problems.has(path))
      this.problems.set(path, { path, message: `${placeIn(source, at)}: ${message}`, awaitsImport });
  }

  private sound(sources: readonly SourceFile[]): SourceFile[] {
    return sources.filter(({ path }) => !this.problems.has(path));
  }
}

/** What a definition takes for itself besides its name: the names of an enum's values, or an extension's number. */
function alsoClaimedBy(definition: Definition, { proto }: SourceFile): [string, object][] {
  if ('value' in definition)
    return definition.value.map((value) => [`"${qualified(proto.package, value.name)}"`, value]);
  // Custom options are never read here, and unrelated projects often give theirs the same numbers.
  if (!('extendee' in definition) || definition.extendee.startsWith('.google.protobuf.')) return [];
  return [[`The extension ${definition.number} of ${definition.extendee.slice(1)}`, definition]];
}

function withoutNested(type: DescMessage): DescMessage {
  const isBare = type.nestedMessages.length + type.nestedEnums.length + type.nestedExtensions.length === 0;
  return isBare ? type : { ...type, nestedMessages: [], nestedEnums: [], nestedExtensions: [] };
}

function add<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
