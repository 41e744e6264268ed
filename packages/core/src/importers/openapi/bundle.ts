// A description that is split over files travels as one document. Each other file goes whole below `x-bundled`, and
// every `$ref` is pointed there, so that references which go round in a circle stay as they are.
import { type JsonValue, isJsonObject, membersOf, objectOf } from '../../json/value';
import { textAt } from '../document/fields';

/** Below these, `example` or `default` is a name like any other. */
const NAMES_OF_PARTS =
  /^(properties|responses|examples|schemas|definitions|parameters|headers|requestBodies)$/;

export function isOpenApi(document: JsonValue): boolean {
  return (textAt(document, 'openapi') ?? textAt(document, 'swagger')) !== undefined;
}

export interface SplitFiles {
  /** The one name of the file that `relative` means within `file`. */
  resolve(file: string, relative: string): string;
  read(file: string): JsonValue;
}

/** Undefined if it refers to no other file. A URL is left as it is, and never fetched. */
export function bundleOpenApi(root: string, document: JsonValue, files: SplitFiles): JsonValue | undefined {
  const places = new Map([[root, { number: -1, name: '' }]]);

  const examples: string[] = [];
  const pointed = (reference: string, file: string): string => {
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(reference)) return reference;
    const [relative = '', pointer = ''] = reference.split('#');
    const target = relative === '' ? file : files.resolve(file, relative);
    // The last step of a reference is the name that a discriminator and an XML sample take.
    const place = places.get(target) ?? {
      number: places.size,
      name: (/([^/\\]*?)(\.\w+)?$/.exec(target)?.[1] ?? '').replace(/[^\w.-]/g, '_'),
    };
    places.set(target, place);
    return target === root ? `#${pointer}` : `#/x-bundled/${place.number}/${place.name}${pointer}`;
  };
  const rewritten = (value: JsonValue, file: string, key = '', parentKey = ''): JsonValue => {
    if (Array.isArray(value)) return value.map((element) => rewritten(element, file));
    if (!isJsonObject(value)) return value;
    // No reference is followed within an example, so a file that one names takes its place here.
    const named =
      /^(example|value|default)$/.test(key) && !NAMES_OF_PARTS.test(parentKey)
        ? textAt(value, '$ref')
        : undefined;
    if (named !== undefined && /^[^#:]+$/.test(named)) {
      examples.push(named);
      return files.read(files.resolve(file, named));
    }
    const isMapping = key === 'mapping' && parentKey === 'discriminator';
    const members = membersOf(value).map(([name, member]) => {
      const isReference =
        typeof member === 'string' && (name === '$ref' || (isMapping && /[/#]|\.(ya?ml|json)$/.test(member)));
      return [name, isReference ? pointed(member, file) : rewritten(member, file, name, key)] as const;
    });
    return objectOf(new Map(members));
  };

  const whole = rewritten(document, root);
  const bundled = new Map<string, JsonValue>();
  // The map grows as it is walked.
  for (const [file, { number, name }] of places) {
    if (file !== root) bundled.set(String(number), { [name]: rewritten(files.read(file), file) });
  }
  return bundled.size + examples.length > 0 && isJsonObject(whole)
    ? objectOf(new Map([...membersOf(whole), ['x-bundled', objectOf(bundled)]]))
    : undefined;
}
