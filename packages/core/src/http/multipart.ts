import { MaxPartsExceededError, MultipartParseError, parseMultipart } from '@remix-run/multipart-parser';
import { MAX_FIELDS, tooManyFields } from './form';
import type { HeaderList } from './headers';

export interface Part {
  name: string | undefined;
  filename: string | undefined;
  headers: HeaderList;
  bytes: Uint8Array;
}

/** Undefined for a body that is broken, or whose type names no boundary. */
export function partsOf(bytes: Uint8Array, contentType: string): Part[] | undefined {
  const [, quoted, bare] = /;\s*boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(contentType) ?? [];
  const boundary = quoted ?? bare;
  if (boundary === undefined) return undefined;
  const limits = { maxParts: MAX_FIELDS, maxFileSize: bytes.length, maxTotalSize: bytes.length };
  try {
    return Array.from(parseMultipart(bytes, { boundary, ...limits }), (part) => ({
      name: part.name,
      filename: part.filename,
      headers: Object.entries(part.headers).flatMap(([name, value = '']) => [name, value]),
      bytes: part.bytes,
    }));
  } catch (error) {
    if (error instanceof MaxPartsExceededError) throw tooManyFields();
    // A TypeError is a part's head that is not UTF-8.
    if (error instanceof MultipartParseError || (error instanceof Error && error.name === 'TypeError'))
      return undefined;
    throw error;
  }
}
