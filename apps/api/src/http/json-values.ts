import { Refusal } from '@understudy/core';

const MAX_VALUES = 1_000_000;

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE] = Buffer.from('"\\,[{');

/** Near enough, and it stops counting past `limit`. */
export function countValues(json: Buffer, limit: number): number {
  let values = 0;
  let inString = false;
  for (let at = 0; at < json.length && values <= limit; at++) {
    const byte = json[at];
    if (byte === BACKSLASH) at++;
    else if (byte === QUOTE) inString = !inString;
    else if (!inString && (byte === COMMA || byte === BRACKET || byte === BRACE)) values++;
  }
  return values;
}

/** Once parsed, `[{},{},…]` takes dozens of times its size, so a limit in bytes does not bound memory. */
export function requireFewValues(json: Buffer): void {
  if (json.length > MAX_VALUES && countValues(json, MAX_VALUES) > MAX_VALUES) {
    throw new Refusal(
      'BODY_TOO_LARGE',
      `A request's JSON holds at most ${MAX_VALUES} values. Send fewer rules at once, or a large mock body as text.`,
    );
  }
}
