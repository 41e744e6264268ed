import { Refusal } from '../../errors';

export function unreadable(message: string): Refusal {
  return new Refusal('VALIDATION_FAILED', message, { details: [{ path: '', message }] });
}

export function brokenAt(text: string, offset: number, kind: string, cause: string): Refusal {
  return unreadable(`The file is not valid ${kind}, at ${placeOf(text, offset)}: ${cause}`);
}

export function tooDeepAt(text: string, offset: number, kind: string, maxDepth: number): Refusal {
  return new Refusal(
    'BODY_TOO_LARGE',
    `${kind} may be nested at most ${maxDepth} levels deep (UNDERSTUDY_MAX_JSON_DEPTH), and is deeper at ${placeOf(text, offset)}.`,
  );
}

function placeOf(text: string, offset: number): string {
  let line = 1;
  let start = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
    start = at + 1;
  }
  return `line ${line}, column ${offset - start + 1}`;
}
