import {
  type DescField,
  type DescMessage,
  type JsonValue,
  type MessageShape,
  ScalarType,
  create,
  mergeFromJson,
} from '@bufbuild/protobuf';
import { type FieldDescriptorProto, FieldDescriptorProto_Type as FieldType } from '@bufbuild/protobuf/wkt';
import { INTEGER_RANGES } from './scalars';
import { DefinitionError, listed, quoted } from './source-file';
import type { Tokens } from './tokens';

/** Older files have it, and `descriptor.proto` no longer does. */
const RETIRED_OPTION = 'php_generic_services';

/** Reads `name = value` into the options of `owner`. Custom options change nothing on the wire, and are skipped. */
export function parseOption<Schema extends DescMessage>(
  tokens: Tokens,
  schema: Schema,
  owner: { options?: MessageShape<Schema> },
): void {
  const { line } = tokens.next;
  const names: string[] = [];
  let isCustom = tokens.sees(RETIRED_OPTION);
  do {
    if (tokens.accept('(')) {
      isCustom = true;
      tokens.typeName();
      tokens.expect(')');
    } else names.push(tokens.word("an option's name"));
  } while (tokens.accept('.'));
  tokens.expect('=');
  if (isCustom) {
    skipValue(tokens);
    return;
  }
  mergeFromJson(schema, (owner.options ??= create(schema)), parseMember(tokens, schema, names, line));
}

function parseMember(
  tokens: Tokens,
  schema: DescMessage,
  [name = '', ...rest]: string[],
  line: number,
): JsonValue {
  const field = schema.fields.find((each) => each.name === name && name !== 'map_entry');
  if (!field || (rest.length > 0 && !field.message)) {
    const message = `There is no option ${quoted([name, ...rest].join('.'))} here. A custom option's name goes in parentheses.`;
    throw new DefinitionError(line, message);
  }
  const value =
    field.message && rest.length > 0
      ? parseMember(tokens, field.message, rest, line)
      : parseValue(tokens, field);
  // The options that are lists speak only to compilers.
  return field.fieldKind === 'list' ? {} : { [name]: value };
}

function parseValue(tokens: Tokens, field: DescField): JsonValue {
  if (field.enum)
    return parseChoice(
      tokens,
      field.enum.values.map(({ name }) => name),
    );
  if (field.scalar === ScalarType.BOOL) return parseChoice(tokens, ['true', 'false']) === 'true';
  if (field.scalar === ScalarType.STRING) return tokens.string('a string');
  if (field.name === 'features' && field.message) return parseFeatures(tokens, field.message);
  skipValue(tokens);
  return null;
}

function parseFeatures(tokens: Tokens, schema: DescMessage): JsonValue {
  const features = {};
  tokens.expect('{');
  while (!tokens.accept('}')) {
    const { line } = tokens.next;
    if (tokens.accept('[')) {
      tokens.typeName();
      tokens.expect(']');
      tokens.accept(':');
      skipValue(tokens);
    } else {
      const name = tokens.word("a feature's name");
      tokens.expect(':');
      Object.assign(features, parseMember(tokens, schema, [name], line));
    }
    if (!tokens.accept(',')) tokens.accept(';');
  }
  return features;
}

function parseChoice(tokens: Tokens, choices: string[]): string {
  if (!choices.includes(tokens.next.text)) throw tokens.unexpected(`one of ${listed(choices)}`);
  return tokens.take().text;
}

function skipValue(tokens: Tokens): void {
  if (tokens.seesString()) {
    tokens.bytes('a value');
  } else if (tokens.sees('{')) {
    const { line } = tokens.take();
    for (let depth = 1; depth > 0;) {
      const { kind, text } = tokens.take();
      if (kind === 'end') throw new DefinitionError(line, 'The value of this option lacks its closing "}".');
      depth += text === '{' ? 1 : text === '}' ? -1 : 0;
    }
  } else {
    if (!tokens.accept('-')) tokens.accept('+');
    if (tokens.next.kind === 'number') tokens.take();
    else tokens.dottedName('a value');
  }
}

/** The value of `[default = …]`, spelled as a descriptor spells it. */
export function parseDefault(tokens: Tokens, { type, typeName }: FieldDescriptorProto): string {
  if (typeName) return tokens.word("the name of an enum's value");
  const range = INTEGER_RANGES.get(type);
  if (range) return String(tokens.integer('a whole number', ...range));
  if (type === FieldType.BOOL) return parseChoice(tokens, ['true', 'false']);
  if (type === FieldType.STRING) return tokens.string('a string');
  if (type === FieldType.BYTES) return Array.from(tokens.bytes('a string'), escapeByte).join('');
  const sign = tokens.accept('-') ? '-' : '';
  if (tokens.sees('inf') || tokens.sees('nan')) return sign + tokens.take().text;
  const value = Number(tokens.next.text.replace(/^0(?=\d+$)/, '0o'));
  if (tokens.next.kind !== 'number' || Number.isNaN(value)) throw tokens.unexpected('a number');
  tokens.take();
  return sign + (Number.isFinite(value) ? String(value) : 'inf');
}

function escapeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  const short = '\n\r\t"\'\\'.indexOf(character);
  if (short >= 0) return `\\${'nrt"\'\\'.charAt(short)}`;
  return byte >= 0x20 && byte < 0x7f ? character : `\\${byte.toString(8).padStart(3, '0')}`;
}
