// Messages as the JSON that rules read and write.
import { Refusal } from '../errors';
import { Body, type BodyData, type Doubt } from '../http/body';
import { readUtf8 } from '../http/utf8';
import { tryJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import { type JsonValue, isJsonObject } from '../json/value';
import { Mistake } from '../rules/site';
import { FRAME_HEAD_BYTES, type Rpc, joined, onTheWire } from './protocols';
import { FieldAllowance, type MessageType } from './services';

const MAX_JSON_DEPTH = 200;

/** Throws a Mistake for a payload that is not of this type. */
export function decodeMessage(
  { isJson }: Pick<Rpc, 'isJson'>,
  type: MessageType,
  payload: Uint8Array,
  options?: Parameters<MessageType['decode']>[1],
): JsonValue {
  if (!isJson) return type.decode(payload, options);
  // JSON has several spellings of one message, and rules know only the canonical one.
  const value = payload.length === 0 ? {} : tryJson(readUtf8(payload) ?? '', MAX_JSON_DEPTH);
  if (value === undefined) throw new Mistake('It is not JSON');
  return type.decode(type.encode(value), options);
}

/** Text that is not JSON stands for itself, as the whole of a `StringValue` or a `Timestamp` does. */
export function messageIn(text: string): JsonValue {
  return tryJson(text, MAX_JSON_DEPTH) ?? text;
}

export function encodeMessage(
  { isJson }: Pick<Rpc, 'isJson'>,
  type: MessageType,
  message: JsonValue,
): Uint8Array {
  try {
    const bytes = type.encode(message);
    return isJson ? new TextEncoder().encode(stringifyJson(type.decode(bytes))) : bytes;
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    // The words could quote a secret that an edit put in the message.
    throw new Refusal(
      'SCHEMA_MISMATCH',
      `A rule made a message that is no ${type.name}. The traffic entry says why.`,
      { cause: error },
    );
  }
}

/** A body that a rule has edited as JSON, as it goes on the wire. */
export function encodeMessages(rpc: Rpc, type: MessageType, json: Uint8Array, isStream: boolean): Uint8Array {
  const value = messageIn(new TextDecoder().decode(json));
  const messages = isStream && Array.isArray(value) ? value : [value];
  return joined(messages.map((message) => onTheWire(rpc, encodeMessage(rpc, type, message))));
}

export function undefinedMethod(
  path: string,
  { problems = [] }: { problems?: readonly { message: string }[] } = {},
): string {
  const [problem] = problems;
  return `None of the collection's .proto files defines ${path}. ${problem ? `One of them is not sound: ${problem.message}` : 'Import the one that does.'}`;
}

/** One message, or a list of them. A message that cannot be read gives an empty body that is in doubt. */
export function messageBody(
  rpc: Pick<Rpc, 'isJson'>,
  type: MessageType,
  payloads: Uint8Array | Uint8Array[],
  { doubt, allowance }: { doubt?: Doubt | undefined; allowance?: FieldAllowance } = {},
): Body {
  const decode = (withDefaults: boolean): JsonValue => {
    if (!Array.isArray(payloads))
      return decodeMessage(rpc, type, payloads, {
        withDefaults,
        allowance: withDefaults ? allowance : undefined,
      });
    const shared = allowanceFor(payloads);
    return payloads.map((payload) => decodeMessage(rpc, type, payload, { withDefaults, allowance: shared }));
  };
  try {
    return new MessageBody(decode, doubt);
  } catch (error) {
    if (error instanceof Mistake) return new UnreadableMessage(error.message, doubt);
    throw error;
  }
}

/** For messages that are held together. */
export function allowanceFor(payloads: Uint8Array[]): FieldAllowance {
  return new FieldAllowance(payloads.reduce((sum, { length }) => sum + FRAME_HEAD_BYTES + length, 0));
}

export class UnreadableMessage extends Body {
  constructor(
    readonly problem: string,
    doubt: Doubt = 'unreadable',
  ) {
    super('', '', MAX_JSON_DEPTH, doubt);
  }
}

/** An edit goes through JSON, and must not lose what a newer version of the service has added. */
export function requireAllDeclared({ isJson }: Rpc, type: MessageType, payloads: Uint8Array[]): void {
  for (const payload of isJson ? [] : payloads) {
    const unknown = type.unknownFieldIn(payload);
    if (unknown === undefined) continue;
    throw new Refusal(
      'SCHEMA_MISMATCH',
      `A rule edits this message, which would lose ${unknown}: no file of the collection declares it. Import the current .proto file.`,
    );
  }
}

export function unreadableBody(doubt: Doubt = 'unreadable'): Body {
  return new Body('', '', MAX_JSON_DEPTH, doubt);
}

/** Its text is canonical JSON. A lookup also finds the fields that have their default value. */
class MessageBody extends Body {
  private readonly message: JsonValue;
  private written: Body | undefined;

  constructor(decode: (withDefaults: boolean) => JsonValue, doubt: Doubt | undefined) {
    super('{}', 'application/json', MAX_JSON_DEPTH, doubt);
    const withDefaults = decode(true);
    hideDefaults((this.message = decode(false)), withDefaults);
  }

  override get data(): BodyData {
    return { value: this.message, fromForm: false };
  }

  /** An int64 is text in JSON, and like a form's text it equals the number that it spells. */
  override get fields(): BodyData {
    return { value: this.message, fromForm: true };
  }

  override get text(): string {
    return this.asText.text;
  }

  override get bytes(): Uint8Array {
    return this.asText.bytes;
  }

  private get asText(): Body {
    return (this.written ??= new Body(stringifyJson(this.message), this.contentType, this.maxDepth));
  }
}

/** Adds what the message leaves out as members that are found by name, but are neither listed nor written. */
function hideDefaults(message: JsonValue | undefined, withDefaults: JsonValue | undefined): void {
  if (Array.isArray(message) && Array.isArray(withDefaults))
    message.forEach((item, at) => hideDefaults(item, withDefaults[at]));
  if (!isJsonObject(message) || !isJsonObject(withDefaults)) return;
  for (const [name, value] of Object.entries(withDefaults)) {
    if (Object.hasOwn(message, name)) hideDefaults(message[name], value);
    else Object.defineProperty(message, name, { value });
  }
}
