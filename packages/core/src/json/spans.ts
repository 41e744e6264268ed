import type { Location } from './compare';
import { closingQuote } from './parse';

export interface Span {
  start: number;
  end: number;
}

const SCALAR = /[\w.+-]+/y;

/** Visits each text, number and word in valid JSON, so that one can be changed with the rest left as it is written. */
export function visitScalars(text: string, visit: (location: Location, span: Span) => void): void {
  const location: (string | number)[] = [];
  let expectsName = false;
  for (let at = 0; at < text.length; at++) {
    const [char = '', key] = [text[at], location.at(-1)];
    if (char === '{' || char === '[') {
      location.push(char === '{' ? '' : 0);
      expectsName = char === '{';
    } else if (char === '}' || char === ']') {
      location.pop();
      expectsName = false;
    } else if (char === ',') {
      if (typeof key === 'number') location[location.length - 1] = key + 1;
      else expectsName = true;
    } else if (char > ' ' && char !== ':') {
      SCALAR.lastIndex = at;
      const end = char === '"' ? closingQuote(text, at) + 1 : at + (SCALAR.exec(text)?.[0].length ?? 1);
      if (expectsName) location[location.length - 1] = String(JSON.parse(text.slice(at, end)));
      else visit(location, { start: at, end });
      [at, expectsName] = [end - 1, false];
    }
  }
}
