import { essenceOf } from '../http/media-type';
import { type RecordedResponse, literalBody } from '../importers/exchanges';
import type { TrafficDetail } from '../traffic/stored';

const MAX_DELAY_MS = 600_000;
const STREAMED_TYPE = /^text\/event-stream$|(ndjson|jsonl|json-seq|stream\+json|eventstream)$/;

/** Any large body arrives in pieces. Only a pause makes those a stream. */
const MIN_SPREAD_MS = 50;

/** The body in the pieces and at the pace in which it went out. Undefined for one that was no stream. */
export function streamChunks(
  body: Uint8Array,
  contentType: string,
  { chunks = [], timings }: Pick<TrafficDetail, 'chunks' | 'timings'>,
): RecordedResponse['chunks'] {
  const [[firstMs] = [0], [lastMs] = [0]] = [chunks[0], chunks.at(-1)];
  const isStream = STREAMED_TYPE.test(essenceOf(contentType)) || lastMs - firstMs >= MIN_SPREAD_MS;
  if (!isStream || chunks.length === 0 || body.length === 0) return undefined;

  const isText = literalBody(body).body !== undefined;
  const pieces: NonNullable<RecordedResponse['chunks']> = [];
  let [start, sent] = [0, 0];
  // The time that a person took at a breakpoint is not the upstream's.
  let previousMs = Math.min(firstMs, Math.round(timings?.paused ?? 0));
  for (const [at, [atMs, size]] of chunks.entries()) {
    sent += size;
    // Only so many pieces are noted, and the last of them takes the rest.
    let end = at === chunks.length - 1 ? body.length : Math.min(sent, body.length);
    // A character that was split waits for its last byte, as it did in the caller's decoder.
    while (isText && end > start && continuesCharacter(body[end])) end--;
    if (end === start) continue;
    const { body: data, bodyBase64: dataBase64 } = literalBody(body.subarray(start, end));
    pieces.push({
      ...(data === undefined ? { dataBase64 } : { data }),
      delayMs: Math.min(atMs - previousMs, MAX_DELAY_MS),
    });
    [start, previousMs] = [end, atMs];
  }
  return pieces;
}

function continuesCharacter(byte = 0): boolean {
  return (byte & 0b1100_0000) === 0b1000_0000;
}
