/** A quoted parameter is matched too, so that a `<` inside it is passed over. */
const QUOTED_OR_TARGET = /"(?:[^"\\]|\\.)*"?|<([^<>]*)>/g;

/** The URLs in a `Link` header (RFC 8288), each with the place where it starts. */
export function linkTargetsIn(header: string): { url: string; start: number }[] {
  return [...header.matchAll(QUOTED_OR_TARGET)].flatMap(({ 1: url, index }) =>
    url === undefined ? [] : [{ url, start: index + 1 }],
  );
}

/** Changes each URL, and no other byte. */
export function mapLinkTargets(header: string, change: (url: string) => string): string {
  return header.replace(QUOTED_OR_TARGET, (found, url: string | undefined) =>
    url === undefined ? found : `<${change(url)}>`,
  );
}
