import { StreamableFile } from '@nestjs/common';

/** A tenant's bytes, labelled so that no browser shows them as a page of our origin. */
export function download(path: string, bytes: Uint8Array): StreamableFile {
  const name = encodeURIComponent(path.slice(path.lastIndexOf('/') + 1)).replace(
    // RFC 8187 allows fewer characters than a URL does.
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return new StreamableFile(bytes, {
    type: 'application/octet-stream',
    disposition: `attachment; filename*=UTF-8''${name}`,
  });
}
