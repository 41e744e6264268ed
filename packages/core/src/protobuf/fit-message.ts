// Turns what a user wrote, or a template rendered, into the strict JSON that the codec takes. All mistakes are found
// here, since the codec's own errors do not say where in a message they are.
import {
  type DescEnum,
  type DescMessage,
  type DescOneof,
  type JsonValue as PlainJson,
  type Registry,
  ScalarType,
  fromJson,
} from '@bufbuild/protobuf';
import { FeatureSet_FieldPresence } from '@bufbuild/protobuf/wkt';
import { FieldAllowance } from '../grpc/services';
import { tryJson } from '../json/parse';
import { ExactNumber, type JsonObject, type JsonValue, isJsonObject } from '../json/value';
import { payFor } from './count-fields';
import { type Field, FieldPath, fieldOf, formOf, packedTypeOf } from './json-fields';
import { MAX_MESSAGE_DEPTH } from './limits';
import { INT32, INTEGER_RANGES, type Range, is64Bit } from './scalars';
import { listed } from './source-file';

const DECIMAL = /^([+-]?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;
const BASE64 = /^[\w+/-]*={0,2}$/;
const MAX_FLOAT = 3.4028234663852886e38;
const TEXT_FORMS = {
  timestamp: { pattern: /^\d{4}-/, wanted: 'a time such as "2025-01-15T09:30:00Z"' },
  duration: { pattern: /^-?\d+(\.\d{1,9})?s$/, wanted: 'a duration such as "1.5s"' },
  mask: { pattern: /^[^_]*$/, wanted: 'paths in camel case, such as "user.displayName,photo"' },
};

/** In a template, a text with a placeholder fits any field, and the result is of no use. */
export function fitMessage(
  type: DescMessage,
  json: JsonValue,
  registry: Registry,
  isTemplate: boolean,
): PlainJson {
  return new Fitter(registry, isTemplate).message(type, json === '' && formOf(type) === 'fields' ? {} : json);
}

/** One value of a field, which for a list or a map is one of its items. */
export function fitValue(field: Field, json: JsonValue, registry: Registry, path: FieldPath): PlainJson {
  return new Fitter(registry, false, path).single(field, json);
}

class Fitter {
  private readonly allowance = new FieldAllowance(Infinity);

  constructor(
    private readonly registry: Registry,
    private readonly isTemplate: boolean,
    private readonly path = new FieldPath(),
  ) {}

  message(type: DescMessage, json: JsonValue): PlainJson {
    if (this.isPlaceholder(json)) return null;
    const form = formOf(type);
    switch (form) {
      case 'fields':
        return this.fields(type, this.object(json, `an object with the fields of ${type.typeName}`));
      case 'any':
        return this.any(this.object(json, 'an object with "@type"'));
      case 'wrapper':
        return this.scalar(type.fields[0]?.scalar ?? ScalarType.STRING, json);
      case 'struct':
        return this.plain(this.object(json, 'an object'));
      case 'list':
        return this.plain(this.list(json));
      case 'value':
        return this.plain(json);
      default: {
        const { pattern, wanted } = TEXT_FORMS[form];
        if (typeof json === 'string' && pattern.test(json) && isReadable(type, json)) return json;
        throw this.path.misfit(wanted, json);
      }
    }
  }

  private fields(type: DescMessage, json: JsonObject): Record<string, PlainJson> {
    payFor(type, this.allowance);
    const members: [string, PlainJson][] = [];
    const given = new Map<Field | DescOneof, string>();
    for (const [name, value] of Object.entries(json)) {
      this.path.enter(name);
      const field = fieldOf(type, name, this.registry);
      if (!field && !this.isPlaceholder(name)) throw this.path.unknownField(type);
      if (field && !isUnset(field, value)) {
        // A placeholder may render to nothing, which leaves the oneof to another field.
        const slot = field.oneof && !this.isPlaceholder(value) ? field.oneof : field;
        const rival = given.get(slot);
        if (rival !== undefined) {
          const why = field.oneof
            ? `the oneof ${field.oneof.name} holds one field`
            : 'they are the same field';
          throw this.path.mistake(`cannot be given with "${rival}", as ${why}. Leave one out.`);
        }
        given.set(slot, name);
        members.push([field.jsonName, this.field(field, value)]);
      }
      this.path.leave();
    }
    for (const field of type.fields) {
      if (field.presence !== FeatureSet_FieldPresence.LEGACY_REQUIRED || given.has(field)) continue;
      this.path.enter(field.jsonName);
      throw this.path.mistake(`is required in ${type.typeName}. Give it a value.`);
    }
    return Object.fromEntries(members);
  }

  private field(field: Field, json: JsonValue): PlainJson {
    if (this.isPlaceholder(json)) return null;
    if (field.fieldKind === 'list')
      return this.list(json).map((item, at) => this.within(at, () => this.single(field, item)));
    if (field.fieldKind !== 'map') return this.single(field, json);
    const entries = Object.entries(this.object(json, 'an object')).map(([key, value]) =>
      this.within(key, (): [string, PlainJson] => [
        this.isPlaceholder(key) ? key : String(this.scalar(field.mapKey, key)),
        this.single(field, value),
      ]),
    );
    return Object.fromEntries(entries);
  }

  single(field: Field, json: JsonValue): PlainJson {
    if (this.isPlaceholder(json)) return null;
    if (field.message) return this.message(field.message, json);
    return field.enum ? this.enum(field.enum, json) : this.scalar(field.scalar, json);
  }

  private any({ '@type': url, ...members }: JsonObject): PlainJson {
    if (url === undefined ? Object.keys(members).length === 0 : this.isPlaceholder(url)) return {};
    const type = packedTypeOf(url, this.registry);
    if (!type || typeof url !== 'string') {
      this.path.enter('@type');
      const wanted =
        'a message type of the collection or a built-in one, as "type.googleapis.com/google.rpc.ErrorInfo"';
      throw url === undefined
        ? this.path.mistake(`is missing. Name ${wanted}.`)
        : this.path.misfit(wanted, url);
    }
    if (formOf(type) === 'fields') return { ...this.fields(type, members), '@type': url };
    const { value = null, ...others } = members;
    if (Object.keys(others).length > 0)
      throw this.path.mistake(`holds a ${type.typeName}, which goes in "value" alone.`);
    return { '@type': url, value: this.within('value', () => this.message(type, value)) };
  }

  private enum(type: DescEnum, json: JsonValue): PlainJson {
    if (json === null && type.typeName === 'google.protobuf.NullValue') return null;
    const named = type.values.find(({ name, jsonName }) => name === json || jsonName === json);
    const number = named?.number ?? Number(integerIn(json, INT32));
    if (type.open ? !Number.isNaN(number) : number in type.value) return number;
    throw this.path.misfit(`one of ${listed(type.values.map(({ name }) => name))}`, json);
  }

  private scalar(type: ScalarType, json: JsonValue): string | number | boolean {
    const range = INTEGER_RANGES.get(type);
    if (range) {
      const integer = integerIn(json, range);
      if (integer !== undefined) return is64Bit(type) ? String(integer) : Number(integer);
      throw this.path.misfit(`a whole number from ${range[0]} to ${range[1]}`, json);
    }
    switch (type) {
      case ScalarType.STRING:
        if (typeof json === 'string') return json;
        // A placeholder that stands alone keeps the type of its value, and an id is often a number elsewhere.
        if (json instanceof ExactNumber) return json.text;
        if (typeof json === 'number' || typeof json === 'boolean') return String(json);
        throw this.path.misfit('text', json);
      case ScalarType.BOOL:
        if (typeof json === 'boolean') return json;
        if (json === 'true' || json === 'false') return json === 'true';
        throw this.path.misfit('true or false', json);
      case ScalarType.BYTES:
        if (typeof json === 'string' && BASE64.test(json) && json.replace(/==?$/, '').length % 4 !== 1)
          return json;
        throw this.path.misfit('bytes in base64', json);
      default: {
        if (json === 'NaN' || json === 'Infinity' || json === '-Infinity') return json;
        const text = textOfNumber(json);
        const number = DECIMAL.test(text) ? Number(text) : NaN;
        if (type === ScalarType.DOUBLE && Number.isFinite(number)) return number;
        if (Math.abs(Math.fround(number)) <= MAX_FLOAT) return Math.fround(number);
        throw this.path.misfit(`a number that fits a ${ScalarType[type].toLowerCase()}`, json);
      }
    }
  }

  /** A Struct holds every number as a double. */
  private plain(json: JsonValue): PlainJson {
    if (json instanceof ExactNumber) return this.scalar(ScalarType.DOUBLE, json);
    if (Array.isArray(json)) return json.map((item, at) => this.within(at, () => this.plain(item)));
    if (!isJsonObject(json)) return json;
    return Object.fromEntries(
      Object.entries(json).map(([key, value]) => [key, this.within(key, () => this.plain(value))]),
    );
  }

  private object(json: JsonValue, wanted: string): JsonObject {
    const value = quotedValue(json);
    if (isJsonObject(value)) return value;
    throw this.path.misfit(wanted, json);
  }

  private list(json: JsonValue): JsonValue[] {
    const value = quotedValue(json);
    if (Array.isArray(value)) return value;
    throw this.path.misfit('a list', json);
  }

  private within<Result>(step: string | number, fit: () => Result): Result {
    this.path.enter(step);
    const result = fit();
    this.path.leave();
    return result;
  }

  private isPlaceholder(json: JsonValue): boolean {
    return this.isTemplate && typeof json === 'string' && json.includes('{{');
  }
}

/** A placeholder for something absent renders to an empty text, which is a value only where text is. */
function isUnset(field: Field, json: JsonValue): boolean {
  if (json !== null && json !== '') return false;
  if (field.fieldKind === 'list' || field.fieldKind === 'map') return true;
  const typeName = (field.message ?? field.enum)?.typeName;
  if (typeName === 'google.protobuf.Value') return false;
  if (json === null) return typeName !== 'google.protobuf.NullValue';
  const scalar =
    field.message && formOf(field.message) === 'wrapper' ? field.message.fields[0]?.scalar : field.scalar;
  return scalar !== ScalarType.STRING && scalar !== ScalarType.BYTES;
}

/** In a JSON value a placeholder stands between quotes, so the message or list that it gives comes as text. */
function quotedValue(json: JsonValue): JsonValue | undefined {
  return typeof json === 'string' ? tryJson(json, 2 * MAX_MESSAGE_DEPTH) : json;
}

function textOfNumber(json: JsonValue): string {
  if (json instanceof ExactNumber) return json.text;
  return typeof json === 'number' || typeof json === 'string' ? String(json) : '';
}

/** It works on the digits, so that `9007199254740993.0` is not rounded on the way. */
function integerIn(json: JsonValue, [min, max]: Range): bigint | number | undefined {
  if (typeof json === 'number' && Number.isSafeInteger(json))
    return json >= min && json <= max ? json : undefined;
  const text = textOfNumber(json);
  const [, sign, whole, fraction = '', exponent = '0'] = (text.length <= 100 && DECIMAL.exec(text)) || [];
  const shift = Number(exponent) - fraction.length;
  if (whole === undefined || Math.abs(shift) > 100) return undefined;
  const [digits, scale] = [
    BigInt(whole + fraction) * (sign === '-' ? -1n : 1n),
    10n ** BigInt(Math.abs(shift)),
  ];
  if (shift < 0 && digits % scale !== 0n) return undefined;
  const integer = shift < 0 ? digits / scale : digits * scale;
  return integer >= min && integer <= max ? integer : undefined;
}

function isReadable(type: DescMessage, text: string): boolean {
  try {
    fromJson(type, text);
    return true;
  } catch {
    return false;
  }
}
