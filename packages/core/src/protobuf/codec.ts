import {
  type DescMessage,
  type Registry,
  ScalarType,
  fromBinary,
  fromJson,
  isMessage,
  toBinary,
  toJson,
} from '@bufbuild/protobuf';
import {
  type ReflectMessage,
  isReflectList,
  isReflectMap,
  isReflectMessage,
  reflect,
} from '@bufbuild/protobuf/reflect';
import { base64Decode, base64Encode } from '@bufbuild/protobuf/wire';
import { AnySchema, EmptySchema } from '@bufbuild/protobuf/wkt';
import { FieldAllowance, type MessageType } from '../grpc/services';
import { type JsonValue, childOf, isJsonObject } from '../json/value';
import { Mistake } from '../rules/site';
import { checkPart } from './check-part';
import { payForBytes } from './count-fields';
import { fitMessage, fitValue } from './fit-message';
import { ANY, type Field, type FieldPath, formOf, packedTypeOf, tooDeep } from './json-fields';
import { MAX_MESSAGE_DEPTH, MAX_TYPE_CHAIN } from './limits';
import { shortened } from './source-file';
import { unknownFieldIn } from './unknown-fields';

interface Decoding {
  withDefaults: boolean;
  allowance: FieldAllowance;
}

/** Reads and writes the messages of one collection. */
export class Codec {
  /** For each type that has been used, whether the library's JSON of it needs `finish`. */
  private readonly prepared = new Map<DescMessage, boolean>();
  private readonly forEncoding: Registry;
  private readonly forDecoding: Registry;

  constructor(private readonly registry: Registry) {
    this.forEncoding = withMessages(registry, (typeName) => {
      const type = registry.getMessage(typeName);
      if (type) this.prepare(type);
      return type;
    });
    // The library fails on an Any of an unknown type, and has no limit to Any inside Any. So it is told that each
    // holds a message without fields, and `finish` opens it. It knows the well-known types by their names alone.
    this.forDecoding = withMessages(registry, (typeName) => {
      const type = registry.getMessage(typeName);
      if (typeName === ANY) return { ...AnySchema, fields: [] };
      return type && formOf(type) !== 'fields' ? type : { ...EmptySchema, typeName };
    });
  }

  typeOf(type: DescMessage): MessageType {
    return {
      name: type.typeName,
      decode: (bytes, { withDefaults = false, allowance = new FieldAllowance(bytes.length) } = {}) =>
        this.decode(type, bytes, { withDefaults, allowance }, 1),
      encode: (message) => this.encode(type, message),
      checkTemplate: (message) => void fitMessage(type, message, this.registry, true),
      checkPart: (part) => checkPart(type, part, this.registry, (...given) => this.respell(...given)),
      unknownFieldIn: (bytes) => unknownFieldIn(reflect(type, fromBinary(type, bytes)), this.registry),
    };
  }

  private decode(type: DescMessage, bytes: Uint8Array, how: Decoding, depth: number): JsonValue {
    try {
      const needsFinish = this.prepare(type);
      payForBytes(type, bytes, how.allowance);
      const message = fromBinary(type, bytes);
      const json = toJson(type, message, {
        registry: this.forDecoding,
        alwaysEmitImplicit: how.withDefaults,
      });
      return needsFinish ? this.finish(reflect(type, message), json, how, depth) : json;
    } catch (error) {
      throw asMistake(error, `The bytes are not a ${type.typeName}`);
    }
  }

  private encode(type: DescMessage, message: JsonValue): Uint8Array {
    const json = fitMessage(type, message, this.registry, false);
    try {
      this.prepare(type);
      return toBinary(type, fromJson(type, json, { registry: this.forEncoding }));
    } catch (error) {
      throw asMistake(error, `The message is not a ${type.typeName}`);
    }
  }

  private respell(field: Field, value: JsonValue, path: FieldPath): JsonValue {
    const fitted = fitValue(field, value, this.registry, path);
    if (field.message) return this.typeOf(field.message).decode(this.encode(field.message, value));
    // Of several names for one number, the library writes the last.
    if (field.enum) return field.enum.value[Number(fitted)]?.name ?? fitted;
    if (field.scalar === ScalarType.BYTES && typeof fitted === 'string')
      return base64Encode(base64Decode(fitted));
    return field.scalar === ScalarType.FLOAT ? shortestFloat(fitted) : fitted;
  }

  /** Walks the types as the library is about to. If that ran out of stack, it would keep a codec that lacks fields. */
  private prepare(root: DescMessage): boolean {
    let needsFinish = this.prepared.get(root);
    if (needsFinish !== undefined) return needsFinish;
    const seen = new Set<DescMessage>();
    const visit = (type: DescMessage, length: number): void => {
      if (seen.has(type)) return;
      if (length > MAX_TYPE_CHAIN)
        throw new Mistake(
          `The fields of ${root.typeName} lead through more than ${MAX_TYPE_CHAIN} types in a row.`,
        );
      seen.add(type);
      for (const { message } of type.fields) if (message) visit(message, length + 1);
    };
    visit(root, 1);
    needsFinish = [...seen].some(
      ({ typeName, fields }) => typeName === ANY || fields.some(({ scalar }) => scalar === ScalarType.FLOAT),
    );
    this.prepared.set(root, needsFinish);
    return needsFinish;
  }

  /** Opens each Any, and writes the float 0.1 as that, where the library has 0.10000000149011612. */
  private finish(message: ReflectMessage, json: JsonValue, how: Decoding, depth: number): JsonValue {
    if (depth > MAX_MESSAGE_DEPTH) throw tooDeep();
    const form = formOf(message.desc);
    if (form === 'wrapper')
      return message.fields[0]?.scalar === ScalarType.FLOAT ? shortestFloat(json) : json;
    if (!isJsonObject(json)) return json;
    if (isMessage(message.message, AnySchema)) {
      const type = packedTypeOf(message.message.typeUrl, this.registry);
      if (!type) return json;
      const value = this.decode(type, message.message.value, how, depth + 1);
      return formOf(type) === 'fields' && isJsonObject(value) ? { ...json, ...value } : { ...json, value };
    }
    if (form !== 'fields') return json;

    const single = (value: unknown, written: JsonValue = null): JsonValue =>
      isReflectMessage(value) ? this.finish(value, written, how, depth + 1) : shortestFloat(written);
    for (const field of message.fields) {
      const written =
        field.message || field.scalar === ScalarType.FLOAT ? childOf(json, field.jsonName) : undefined;
      if (written === undefined) continue;
      const value = message.get(field);
      if (isReflectList(value) && Array.isArray(written))
        json[field.jsonName] = written.map((item, at) => single(value.get(at), item));
      else if (isReflectMap(value) && isJsonObject(written))
        for (const [key, entry] of value) written[String(key)] = single(entry, written[String(key)]);
      else json[field.jsonName] = single(value, written);
    }
    return json;
  }
}

function withMessages(registry: Registry, getMessage: Registry['getMessage']): Registry {
  return Object.assign({}, registry, { getMessage });
}

function shortestFloat(json: JsonValue): JsonValue {
  if (typeof json !== 'number') return json;
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(json.toPrecision(digits));
    if (Math.fround(short) === json) return short;
  }
  return json;
}

function asMistake(error: unknown, lead: string): Mistake {
  if (error instanceof Mistake) return error;
  const cause = error instanceof Error ? error.message : String(error);
  if (cause.includes('recursion depth')) return tooDeep();
  return new Mistake(
    `${lead}: ${shortened(cause.replace(/^cannot \w+ (.*?) (to|from) (JSON|binary)/, '$1'))}.`,
  );
}
