import { type HeaderList, mapHeaders } from './headers';
import { labelledUtf8 } from './charset';

/** They vouch for the bytes that were replaced. */
const CHECKSUMS = ['etag', 'content-md5', 'digest', 'content-digest', 'repr-digest'];

/** What is still true of a message once `body` takes the place of its own. */
export function headersForNewBody(headers: HeaderList, body: string | Uint8Array): HeaderList {
  return mapHeaders(headers, (name, value) => {
    if (CHECKSUMS.includes(name)) return undefined;
    return name === 'content-type' && typeof body === 'string' ? labelledUtf8(value) : value;
  });
}

export function withNewBody<Head extends { headers: HeaderList }, Content extends string | Uint8Array>(
  head: Head,
  body: Content,
): Head & { body: Content } {
  return { ...head, headers: headersForNewBody(head.headers, body), body };
}
