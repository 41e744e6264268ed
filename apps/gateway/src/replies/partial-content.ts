import { type Reply, type ReplyHead, headerValue, withHeaders, withoutHeaders } from '@understudy/core';

/** Keeps an edit of a 206 from passing a part off as the whole, or a new body as a part. */
export function truthfulEdit(edited: ReplyHead | Reply, before: ReplyHead): ReplyHead | Reply {
  if (before.status !== 206) return edited;
  const range = headerValue(before.headers, 'content-range');
  // An edit that itself says which range this is, is believed.
  if ((headerValue(edited.headers, 'content-range') ?? range) !== range) return edited;
  if ('body' in edited) return asWhole(edited);
  if (edited.status !== 200 && edited.status !== 206)
    return { ...edited, headers: withoutHeaders(edited.headers, ['content-range']) };
  return edited.status === 200 && coversAll(range) ? asWhole(edited) : asPart(edited, before);
}

function coversAll(contentRange = ''): boolean {
  const [, last, size] = /^bytes 0-(\d+)\/(\d+)$/i.exec(contentRange) ?? [];
  return Number(last) + 1 === Number(size);
}

function asWhole<Edited extends ReplyHead>(edited: Edited): Edited {
  const hasRanges = /^multipart\/byteranges/i.test(headerValue(edited.headers, 'content-type') ?? '');
  const whole = {
    ...edited,
    headers: withoutHeaders(edited.headers, [hasRanges ? 'content-type' : 'content-range']),
  };
  return edited.status === 206 ? { ...whole, status: 200, statusText: undefined } : whole;
}

/** The offsets count the bytes as they were encoded, so a part cannot be given another coding. */
function asPart(edited: ReplyHead, before: ReplyHead): ReplyHead {
  const coding = headerValue(before.headers, 'content-encoding');
  const headers =
    coding === undefined
      ? withoutHeaders(edited.headers, ['content-encoding'])
      : withHeaders(edited.headers, ['Content-Encoding', coding]);
  return { status: 206, statusText: edited.status === 206 ? edited.statusText : before.statusText, headers };
}
