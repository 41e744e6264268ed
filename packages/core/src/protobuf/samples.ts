// Example messages, for the rules that an import makes. The same type always gives the same one.
import { type DescEnum, type DescField, type DescMessage, ScalarType } from '@bufbuild/protobuf';
import { FeatureSet_FieldPresence } from '@bufbuild/protobuf/wkt';
import { encodeBase64 } from '../http/base64';
import type { JsonValue } from '../json/value';
import { formOf } from './json-fields';
import { INTEGER_RANGES, is64Bit } from './scalars';

/** Beyond either, only required fields are filled in. */
const MAX_DEPTH = 5;
const MAX_FIELDS = 300;

/** Required fields can lead in a circle, or fan out without end. No message of such a type can be written. */
const MAX_REQUIRED_DEPTH = 30;
const MAX_REQUIRED_FIELDS = 2000;

const TIME = '2025-01-15T09:30:00Z';

/** By the last words of a field's name. The first that fits is taken. */
const TEXTS: [RegExp, string][] = [
  // A client that is given a token for the next page asks for pages for ever.
  [/(^|_)(page_token|cursor)$/, ''],
  [/(^|_)email(_address)?$/, 'ada@example.com'],
  [/(^|_)(url|uri|link)$/, 'https://example.com'],
  [/(^|_)uuid$/, '3fa85f64-5717-4562-b3fc-2c963f66afa6'],
  [/(^|_)phone(_number)?$/, '+15555550100'],
  [/(^|_)currency(_code)?$/, 'USD'],
  [/(^|_)(country(_code)?|region_code)$/, 'US'],
  [/(^|_)(locale|language(_code)?)$/, 'en-US'],
  [/(^|_)(first|given)_name$/, 'Ada'],
  [/(^|_)(last|family)_name$/, 'Lovelace'],
  [/(^|_)(at|time|timestamp)$/, TIME],
  [/(^|_)date$/, TIME.slice(0, 10)],
];

export function sampleOf(type: DescMessage): JsonValue {
  return new Sampler().message(type, wordsOf(type.name));
}

class Sampler {
  private readonly ancestors: DescMessage[] = [];
  private count = 0;

  message(type: DescMessage, words: string): JsonValue {
    switch (formOf(type)) {
      case 'fields':
        return this.fields(type);
      case 'wrapper':
        return scalarSample(type.fields[0]?.scalar ?? ScalarType.STRING, words, '');
      case 'timestamp':
        return TIME;
      case 'duration':
        return '30s';
      case 'mask':
        return 'name';
      case 'struct':
        return { key: 'value' };
      case 'list':
        return ['value'];
      case 'value':
        return 'value';
      case 'any':
        return {};
    }
  }

  private fields(type: DescMessage): JsonValue {
    this.ancestors.push(type);
    // A message's own fields are counted first, so that a large one inside it does not crowd out those after it.
    const chosen = type.members.flatMap((member) => {
      const field = (member.kind === 'oneof' ? member.fields : [member]).find((each) => this.wants(each));
      if (field) this.count++;
      return field ?? [];
    });
    const sample = Object.fromEntries(chosen.map((field) => [field.jsonName, this.field(field)]));
    this.ancestors.pop();
    return sample;
  }

  private wants({ presence, message, deprecated }: DescField): boolean {
    const depth = this.ancestors.length;
    if (presence === FeatureSet_FieldPresence.LEGACY_REQUIRED)
      return depth < MAX_REQUIRED_DEPTH && this.count < MAX_REQUIRED_FIELDS;
    if (deprecated || this.count >= MAX_FIELDS) return false;
    if (!message) return true;
    // Nothing says what an Any holds, and a Status in a response would say that something failed.
    if (formOf(message) === 'any' || message.typeName === 'google.rpc.Status') return false;
    return formOf(message) !== 'fields' || (depth < MAX_DEPTH && !this.ancestors.includes(message));
  }

  private field(field: DescField): JsonValue {
    const words = wordsOf(field.name);
    const single = field.message
      ? this.message(field.message, words)
      : field.enum
        ? enumSample(field.enum)
        : scalarSample(field.scalar, words, wordsOf(field.parent.name));
    if (field.fieldKind === 'list') return [single];
    if (field.fieldKind !== 'map') return single;
    const key = field.mapKey === ScalarType.STRING ? 'key' : field.mapKey === ScalarType.BOOL ? 'true' : '1';
    return { [key]: single };
  }
}

function enumSample({ typeName, values }: DescEnum): JsonValue {
  if (typeName === 'google.protobuf.NullValue') return null;
  const meaningful = values.find(({ name }) => !/(^|_)(UNSPECIFIED|UNKNOWN|INVALID|UNSET)(_|$)/i.test(name));
  return (meaningful ?? values[0])?.name ?? 0;
}

function scalarSample(type: ScalarType, words: string, owner: string): JsonValue {
  if (INTEGER_RANGES.has(type)) {
    const number = /(^|_)nanos$/.test(words) ? 0 : /(^|_)year$/.test(words) ? 2025 : 1;
    return is64Bit(type) ? String(number) : number;
  }
  if (type === ScalarType.BOOL) return !/(^|_)(more|next|deleted|disabled|error|failed)(_|$)/.test(words);
  if (type === ScalarType.BYTES) return encodeBase64('example');
  if (type !== ScalarType.STRING) return 1.5;
  const [, known] = TEXTS.find(([pattern]) => pattern.test(words)) ?? [];
  if (known !== undefined) return known;
  if (/(^|_)ids?$/.test(words)) return `${words.replace(/_?ids?$/, '') || owner || 'id'}_1`;
  return `Example ${words.replaceAll('_', ' ')}`;
}

function wordsOf(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();
}
