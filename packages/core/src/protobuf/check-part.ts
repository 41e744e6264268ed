// A part of a message that a rule is to match. A name or a value that decoding never gives could never match.
import type { DescMessage, Registry } from '@bufbuild/protobuf';
import { Budget } from '../budget';
import { CONTAINING, fits } from '../json/compare';
import { stringifyJson } from '../json/stringify';
import { type JsonValue, isJsonObject } from '../json/value';
import { type Field, FieldPath, fieldOf, formOf, packedTypeOf } from './json-fields';
import { shortened } from './source-file';

/** Gives one value of a field as decoding spells it. Throws a Mistake at `path` if it is no such value. */
export type Respell = (field: Field, value: JsonValue, path: FieldPath) => JsonValue;

export function checkPart(root: DescMessage, whole: JsonValue, registry: Registry, respell: Respell): void {
  const path = new FieldPath();
  const within = (step: string | number, check: () => void): void => {
    path.enter(step);
    check();
    path.leave();
  };

  function checkMessage(type: DescMessage, part: JsonValue): void {
    if (formOf(type) !== 'fields' && formOf(type) !== 'any') return;
    if (!isJsonObject(part)) throw path.misfit(`an object with fields of ${type.typeName}`, part);
    if (formOf(type) === 'any') {
      const { '@type': url, ...members } = part;
      const packed = packedTypeOf(url, registry);
      if (packed && formOf(packed) === 'fields') checkMessage(packed, members);
      return;
    }
    for (const [name, value] of Object.entries(part)) within(name, () => checkField(type, name, value));
  }

  function checkField(type: DescMessage, name: string, value: JsonValue): void {
    const field = fieldOf(type, name, registry);
    if (!field) throw path.unknownField(type);
    if (field.jsonName !== name)
      throw path.mistake(`is spelled "${field.jsonName}" in a message's JSON. Write that.`);
    if (field.fieldKind === 'list') {
      if (!Array.isArray(value)) throw path.misfit('a list', value);
      value.forEach((item, at) => within(at, () => checkValue(field, item)));
    } else if (field.fieldKind === 'map') {
      if (!isJsonObject(value)) throw path.misfit('an object', value);
      for (const [key, entry] of Object.entries(value)) within(key, () => checkValue(field, entry));
    } else checkValue(field, value);
  }

  function checkValue(field: Field, value: JsonValue): void {
    const form = field.message && formOf(field.message);
    if (form === 'struct' || form === 'value' || form === 'list') return;
    if (field.message && (form === 'fields' || form === 'any')) {
      checkMessage(field.message, value);
      return;
    }
    const spelled = respell(field, value, path);
    if (!fits(spelled, value, { ...CONTAINING, isText: true, budget: new Budget('Checking this match') }))
      throw path.mistake(`is spelled ${shortened(stringifyJson(spelled))} in a message's JSON. Write that.`);
  }

  checkMessage(root, whole);
}
