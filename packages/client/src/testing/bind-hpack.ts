// HTTP/2's header compression (RFC 7541), which Node does not expose. Text has one character for each byte.

export type Field = readonly [name: string, value: string];

/** Above the gateway's own limit, so that the refusal is the gateway's. */
export const MAX_HEADER_BYTES = 1024 * 1024;
const DEFAULT_TABLE_BYTES = 4096;
const FIELD_OVERHEAD_BYTES = 32;

/** Appendix A, in its order. */
const STATIC_TABLE = `
  :authority; :method=GET; :method=POST; :path=/; :path=/index.html; :scheme=http; :scheme=https; :status=200;
  :status=204; :status=206; :status=304; :status=400; :status=404; :status=500; accept-charset;
  accept-encoding=gzip, deflate; accept-language; accept-ranges; accept; access-control-allow-origin; age; allow;
  authorization; cache-control; content-disposition; content-encoding; content-language; content-length;
  content-location; content-range; content-type; cookie; date; etag; expect; expires; from; host; if-match;
  if-modified-since; if-none-match; if-range; if-unmodified-since; last-modified; link; location; max-forwards;
  proxy-authenticate; proxy-authorization; range; referer; refresh; retry-after; server; set-cookie;
  strict-transport-security; transfer-encoding; user-agent; vary; via; www-authenticate`
  .split(';')
  .map((entry): Field => {
    const [name = '', value = ''] = entry.trim().split('=');
    return [name, value];
  });

/** Appendix B, by the length of the code in bits. The code is canonical: those of one length count upwards. */
const HUFFMAN_SYMBOLS: Partial<Record<number, string>> = {
  5: '012aceiost',
  6: ' %-./3456789=A_bdfghlmnpru',
  7: ':BCDEFGHIJKLMNOPQRSTUVWYjkqvwxyz',
  8: '&*,;XZ',
  10: '!"()?',
  11: "'+|",
  12: '#>',
  13: '\0$@[]~',
  14: '^}',
  15: '<`{',
  19: '\x5c\xc3\xd0',
  20: '\x80\x82\x83\xa2\xb8\xc2\xe0\xe2',
  21: '\x99\xa1\xa7\xac\xb0\xb1\xb3\xd1\xd8\xd9\xe3\xe5\xe6',
  22: '\x81\x84\x85\x86\x88\x92\x9a\x9c\xa0\xa3\xa4\xa9\xaa\xad\xb2\xb5\xb9\xba\xbb\xbd\xbe\xc4\xc6\xe4\xe8\xe9',
  23: '\x01\x87\x89\x8a\x8b\x8c\x8d\x8f\x93\x95\x96\x97\x98\x9b\x9d\x9e\xa5\xa6\xa8\xae\xaf\xb4\xb6\xb7\xbc\xbf\xc5\xe7\xef',
  24: '\x09\x8e\x90\x91\x94\x9f\xab\xce\xd7\xe1\xec\xed',
  25: '\xc7\xcf\xea\xeb',
  26: '\xc0\xc1\xc8\xc9\xca\xcd\xd2\xd5\xda\xdb\xee\xf0\xf2\xf3\xff',
  27: '\xcb\xcc\xd3\xd4\xd6\xdd\xde\xdf\xf1\xf4\xf5\xf6\xf7\xf8\xfa\xfb\xfc\xfd\xfe',
  28: '\x02\x03\x04\x05\x06\x07\x08\x0b\x0c\x0e\x0f\x10\x11\x12\x13\x14\x15\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f\x7f\xdc\xf9',
  30: '\x0a\x0d\x16',
};
const MAX_CODE_BITS = 30;

/** Reads the header blocks of one connection, in their order, since each may refer to fields of earlier ones. */
export class HpackDecoder {
  /** The dynamic table, with the newest first. */
  private readonly table: Field[] = [];
  private tableBytes = 0;
  private maxTableBytes = DEFAULT_TABLE_BYTES;

  decode(block: Buffer): Field[] {
    const reader = new BlockReader(block);
    const fields: Field[] = [];
    let bytes = 0;
    while (!reader.isAtEnd) {
      const field = this.readField(reader);
      if (!field) continue;
      bytes += sizeOf(field);
      if (bytes > MAX_HEADER_BYTES) throw new Error('The headers are too large');
      fields.push(field);
    }
    return fields;
  }

  /** Undefined for an instruction that only resizes the table. */
  private readField(reader: BlockReader): Field | undefined {
    const kind = reader.peek();
    if (kind & 0x80) return this.fieldAt(reader.integer(7));
    if (kind & 0x40) {
      const field = this.readLiteral(reader, 6);
      this.table.unshift(field);
      this.tableBytes += sizeOf(field);
      this.evict();
      return field;
    }
    if ((kind & 0x20) === 0) return this.readLiteral(reader, 4);
    this.maxTableBytes = Math.min(reader.integer(5), MAX_HEADER_BYTES);
    this.evict();
    return undefined;
  }

  private readLiteral(reader: BlockReader, prefixBits: number): Field {
    const index = reader.integer(prefixBits);
    return [index === 0 ? reader.string() : this.fieldAt(index)[0], reader.string()];
  }

  private fieldAt(index: number): Field {
    const field = STATIC_TABLE[index - 1] ?? this.table[index - 1 - STATIC_TABLE.length];
    if (!field) throw new Error(`No header field has the index ${index}`);
    return field;
  }

  private evict(): void {
    while (this.tableBytes > this.maxTableBytes) this.tableBytes -= sizeOf(this.table.pop() ?? ['', '']);
  }
}

function sizeOf([name, value]: Field): number {
  return name.length + value.length + FIELD_OVERHEAD_BYTES;
}

class BlockReader {
  private at = 0;

  constructor(private readonly block: Buffer) {}

  get isAtEnd(): boolean {
    return this.at === this.block.length;
  }

  peek(): number {
    return this.block.readUInt8(this.at);
  }

  integer(prefixBits: number): number {
    const full = 2 ** prefixBits - 1;
    let value = this.block.readUInt8(this.at++) & full;
    if (value < full) return value;
    for (let shift = 0; shift <= 28; shift += 7) {
      const byte = this.block.readUInt8(this.at++);
      value += (byte & 0x7f) * 2 ** shift;
      if (byte < 0x80) return value;
    }
    throw new Error('An integer is too long');
  }

  string(): string {
    const isHuffman = this.peek() >= 0x80;
    const length = this.integer(7);
    const bytes = this.block.subarray(this.at, (this.at += length));
    if (bytes.length < length) throw new Error('A string is cut short');
    return isHuffman ? decodeHuffman(bytes) : bytes.toString('latin1');
  }
}

function decodeHuffman(bytes: Buffer): string {
  let text = '';
  // The bits read so far, as a number, and the first code that is as long as they are.
  let [bits, code, first] = [0, 0, 0];
  for (const byte of bytes) {
    for (let shift = 7; shift >= 0; shift--) {
      code = code * 2 + ((byte >> shift) & 1);
      const symbols = HUFFMAN_SYMBOLS[++bits] ?? '';
      if (code - first < symbols.length) {
        text += symbols.charAt(code - first);
        bits = code = first = 0;
      } else if (bits < MAX_CODE_BITS) first = (first + symbols.length) * 2;
      else throw new Error('A string holds the end-of-string code');
    }
  }
  if (bits > 7 || code !== 2 ** bits - 1) throw new Error('A string is padded wrongly');
  return text;
}

/** With no compression. It starts by giving up the dynamic table, which suits whatever size the peer has set. */
export function encodeFields(fields: Field[]): Buffer {
  const literals = fields.map(([name, value]) => `\0${encodeString(name)}${encodeString(value)}`);
  return Buffer.from(`\x20${literals.join('')}`, 'latin1');
}

function encodeString(text: string): string {
  if (text.length < 0x7f) return String.fromCharCode(text.length) + text;
  const length = [0x7f];
  let rest = text.length - 0x7f;
  for (; rest >= 0x80; rest >>= 7) length.push((rest & 0x7f) | 0x80);
  return String.fromCharCode(...length, rest) + text;
}
