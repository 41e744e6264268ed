// How the members of a message's JSON stand to its fields.
import type { DescExtension, DescField, DescMessage, Registry } from '@bufbuild/protobuf';
import { isWrapperDesc } from '@bufbuild/protobuf/wkt';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import { Mistake } from '../rules/site';
import { MAX_MESSAGE_DEPTH } from './limits';
import { listed, quoted, shortened } from './source-file';

export type Field = DescField | DescExtension;

export const ANY = 'google.protobuf.Any';

/** The types whose JSON is not an object of their fields. */
const OWN_FORMS = new Map<string, 'any' | 'timestamp' | 'duration' | 'mask' | 'struct' | 'value' | 'list'>([
  [ANY, 'any'],
  ['google.protobuf.Timestamp', 'timestamp'],
  ['google.protobuf.Duration', 'duration'],
  ['google.protobuf.FieldMask', 'mask'],
  ['google.protobuf.Struct', 'struct'],
  ['google.protobuf.Value', 'value'],
  ['google.protobuf.ListValue', 'list'],
]);

export type JsonForm = NonNullable<ReturnType<typeof OWN_FORMS.get>> | 'wrapper' | 'fields';

export function formOf(type: DescMessage): JsonForm {
  return OWN_FORMS.get(type.typeName) ?? (isWrapperDesc(type) ? 'wrapper' : 'fields');
}

const fieldsByName = new WeakMap<DescMessage, Map<string, DescField>>();

/** By its name in JSON or as it is declared. An extension's name is in square brackets. */
export function fieldOf(type: DescMessage, name: string, registry: Registry): Field | undefined {
  let fields = fieldsByName.get(type);
  if (!fields) {
    fields = new Map(type.fields.map((field) => [field.name, field]));
    for (const field of type.fields) fields.set(field.jsonName, field);
    fieldsByName.set(type, fields);
  }
  const field = fields.get(name);
  if (field || !name.startsWith('[') || !name.endsWith(']')) return field;
  const extension = registry.getExtension(name.slice(1, -1));
  return extension?.extendee.typeName === type.typeName ? extension : undefined;
}

/** The type that the `@type` of an Any names. */
export function packedTypeOf(url: JsonValue | undefined, registry: Registry): DescMessage | undefined {
  return typeof url === 'string' ? registry.getMessage(url.slice(url.lastIndexOf('/') + 1)) : undefined;
}

/** Where a walk is in a message. It is put into words only for a mistake. */
export class FieldPath {
  readonly steps: (string | number)[] = [];

  enter(step: string | number): void {
    if (this.steps.push(step) > MAX_MESSAGE_DEPTH * 2) throw tooDeep();
  }

  leave(): void {
    this.steps.pop();
  }

  mistake(complaint: string): Mistake {
    return new Mistake(
      `${this.steps.length > 0 ? quoted(this.steps.join('.')) : 'The message'} ${complaint}`,
    );
  }

  misfit(wanted: string, value: JsonValue): Mistake {
    return this.mistake(`must be ${wanted}, not ${shortened(stringifyJson(value))}.`);
  }

  unknownField({ typeName, fields }: DescMessage): Mistake {
    const known =
      fields.length > 0
        ? `Use one of these: ${listed(fields.map(({ jsonName }) => jsonName))}`
        : 'It has none';
    return this.mistake(`is not a field of ${typeName}. ${known}.`);
  }
}

export function tooDeep(): Mistake {
  return new Mistake(`The message is nested more than ${MAX_MESSAGE_DEPTH} levels deep.`);
}
