import { type HeaderList, MIN_SECRET_LENGTH, REDACTED, encodeComponent } from '@understudy/core';

const ASTERISK = 0x2a;

/** Hides what must not be stored. A secret is overwritten in place, so that lengths and offsets stay true. */
export class Masking {
  private readonly redacted: Set<string>;
  private readonly redactedLengths: Set<number>;
  private readonly inText: string[];
  private readonly inBytes: Buffer[];

  constructor(redactHeaders: string[], secrets: string[]) {
    this.redacted = new Set(redactHeaders.map((name) => name.toLowerCase()));
    this.redactedLengths = new Set(redactHeaders.map((name) => name.length));
    const spellings = secrets.filter(({ length }) => length >= MIN_SECRET_LENGTH).flatMap(spellingsOf);
    // The longest first, as one may hold another.
    this.inText = [...new Set(spellings)].sort((a, b) => b.length - a.length);
    this.inBytes = this.inText.map((text) => Buffer.from(text));
  }

  /** Each of these gives the very value that it was given when there is nothing to hide. */
  text(given: string): string {
    let text = given;
    for (const secret of this.inText) text = text.replaceAll(secret, '*'.repeat(secret.length));
    return text;
  }

  headers(given: HeaderList): HeaderList {
    let masked: string[] | undefined;
    for (let at = 0; at < given.length; at += 2) {
      const [name = '', value = ''] = [given[at], given[at + 1]];
      const redact = this.redactedLengths.has(name.length) && this.redacted.has(name.toLowerCase());
      const shown = redact ? REDACTED : this.text(value);
      if (shown !== value) (masked ??= [...given])[at + 1] = shown;
    }
    return masked ?? given;
  }

  /** `cut` says that more followed, so the end may be the start of a secret. */
  bytes(given: Uint8Array, cut = false): Uint8Array {
    if (this.inBytes.length === 0) return given;
    const original = Buffer.from(given.buffer, given.byteOffset, given.length);
    let masked: Buffer | undefined;
    for (const secret of this.inBytes) {
      for (let at = original.indexOf(secret); at >= 0; at = original.indexOf(secret, at + secret.length)) {
        (masked ??= Buffer.from(original)).fill(ASTERISK, at, at + secret.length);
      }
      const begun = cut ? lengthBegun(original, secret) : 0;
      if (begun > 0) (masked ??= Buffer.from(original)).fill(ASTERISK, original.length - begun);
    }
    return masked ?? given;
  }
}

/** How much of the secret's start the bytes end with, unless that is too little to tell anything. */
function lengthBegun(bytes: Buffer, secret: Buffer): number {
  for (let length = Math.min(secret.length - 1, bytes.length); length >= MIN_SECRET_LENGTH; length--) {
    if (secret.compare(bytes, bytes.length - length, bytes.length, 0, length) === 0) return length;
  }
  return 0;
}

/** As it is, in a header, in JSON, in a URL and in a form. */
function spellingsOf(secret: string): string[] {
  return [
    secret,
    Buffer.from(secret).toString('latin1'),
    JSON.stringify(secret).slice(1, -1),
    encodeComponent(secret),
    encodeURIComponent(secret),
    new URLSearchParams([['', secret]]).toString().slice(1),
  ];
}
