import { decodeBase64 } from '../http/base64';
import type { Site } from '../rules/site';

export function compileBytes(base64: string, site: Site): Uint8Array {
  let bytes: Uint8Array = new Uint8Array();
  try {
    bytes = decodeBase64(base64);
  } catch {
    site.refuse('Not valid base64');
  }
  site.checkBodySize(bytes);
  return bytes;
}
