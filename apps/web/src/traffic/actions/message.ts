import {
  type HeaderMap,
  type RequestChanges,
  type ResponseChanges,
  decodeBase64,
  headerMapOf,
  plainTextOf,
} from '@understudy/core';
import type { Pair } from '@/ui/key-value-editor';

const MAX_EDITED_BYTES = 1024 * 1024;
/** The gateway sets these to suit what it sends. */
const FRAMING = ['connection', 'keep-alive', 'content-length', 'transfer-encoding'];

/** A request or a response, as it is edited. */
export interface Message {
  method?: string;
  url?: string;
  status?: number;
  headers: Pair[];
  /** Undefined if it is binary or too large to edit, and goes on as it is. */
  body: string | undefined;
}

export function contentOf(headers: HeaderMap, base64: string | null): Pick<Message, 'headers' | 'body'> {
  const bytes = decodeBase64(base64 ?? '');
  return {
    headers: Object.entries(headers)
      .filter(([name]) => !FRAMING.includes(name))
      .flatMap(([name, values]) => [values].flat().map((value) => ({ name, value }))),
    body: bytes.length <= MAX_EDITED_BYTES ? plainTextOf(bytes) : undefined,
  };
}

const mapOf = (pairs: Pair[]): Map<string, string | string[]> =>
  new Map(
    Object.entries(
      headerMapOf(
        pairs.filter(({ name, value }) => name || value).flatMap(({ name, value }) => [name.trim(), value]),
      ),
    ),
  );

/** Only what was edited, so that all else keeps its bytes, and the secrets behind its masks. */
export function changesBetween(before: Message, after: Message): RequestChanges & ResponseChanges {
  const [old, edited] = [mapOf(before.headers), mapOf(after.headers)];
  const headers = [...new Set([...old.keys(), ...edited.keys()])]
    .filter((name) => JSON.stringify(old.get(name)) !== JSON.stringify(edited.get(name)))
    .map((name): [string, string | string[]] => [name, edited.get(name) ?? []]);
  return {
    ...(after.method !== before.method && { method: after.method }),
    ...(after.url !== before.url && { url: after.url }),
    ...(after.status !== before.status && { status: after.status }),
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
    ...(after.body !== before.body && { body: after.body }),
  };
}
