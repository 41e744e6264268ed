import type { IncomingMessage } from 'node:http';

export function trailersOf({ rawTrailers }: IncomingMessage): [string, string][] {
  return rawTrailers.flatMap((name, at): [string, string][] =>
    at % 2 === 0 ? [[name, rawTrailers[at + 1] ?? '']] : [],
  );
}
