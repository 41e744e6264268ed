import { brokenAt, unreadable } from './broken';

const RESAVE = 'Save it as UTF-8.';

/** The text of a file in UTF-8 or UTF-16, with no byte-order mark and with `\n` for every kind of line end. */
export function decodeText(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  if (head.startsWith('\x1f\x8b') || head === 'PK\x03\x04') {
    throw unreadable('The file is compressed. Unpack it, and import what is inside.');
  }
  if (head.startsWith('\0\0') || head.slice(2) === '\0\0')
    throw unreadable(`The file is UTF-32, or not text. ${RESAVE}`);

  const encoding = encodingOf(head);
  try {
    return tidy(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    const text = tidy(new TextDecoder(encoding).decode(bytes));
    const cause = `these bytes are of another encoding. ${RESAVE}`;
    throw brokenAt(text, text.indexOf('\ufffd'), encoding.toUpperCase(), cause);
  }
}

/** JSON and YAML start with ASCII, so UTF-16 shows by its zero bytes even without a mark. */
function encodingOf(head: string): string {
  if (head.startsWith('\xff\xfe') || head[1] === '\0') return 'utf-16le';
  return head.startsWith('\xfe\xff') || head.startsWith('\0') ? 'utf-16be' : 'utf-8';
}

function tidy(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}
