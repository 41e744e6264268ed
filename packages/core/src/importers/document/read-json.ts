import { parseJson } from '../../json/parse';
import type { JsonValue } from '../../json/value';
import { brokenAt } from './broken';

export function readJson(text: string, maxDepth: number): JsonValue {
  try {
    return parseJson(text, { maxDepth });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const [, cause, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(error.message) ?? [];
    if (cause !== undefined) throw brokenAt(text, Number(position), 'JSON', `${cause}.`);
    if (!isStrayToken(error)) throw brokenAt(text, text.length, 'JSON', 'It ends before all is closed.');
    const offset = strayOffset(text);
    throw brokenAt(text, offset, 'JSON', `Unexpected ${JSON.stringify(text.charAt(offset))}.`);
  }
}

function isStrayToken(error: unknown): boolean {
  return error instanceof SyntaxError && /^(Unexpected token|")/.test(error.message);
}

/** For this one error V8 gives no position. It is where the shortest start of the text that has it ends. */
function strayOffset(text: string): number {
  let [sound, broken] = [0, text.length];
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    try {
      JSON.parse(text.slice(0, middle));
      sound = middle;
    } catch (error) {
      if (isStrayToken(error)) broken = middle;
      else sound = middle;
    }
  }
  return sound;
}
