// What people and their tools do to a file that has one plain meaning all the same. Every line keeps its number.
import { unreadable } from './broken';

/** A document that was copied from a chat or a README. A fence within YAML is indented, and is left alone. */
export function outOfFence(text: string): string {
  const fences = [...text.matchAll(/^```.*$/gm)];
  const [opening, closing] = fences;
  if (!opening) return text;
  if (fences.length > 2)
    throw unreadable('The file is Markdown with several blocks of code. Import each on its own.');
  const linesBefore = text.slice(0, opening.index).replace(/[^\n]+/g, '');
  return linesBefore + text.slice(opening.index + opening[0].length, closing?.index);
}

/** Without comments, single quotes and no-break spaces between values. WireMock reads the first two. */
export function asStrictJson(text: string): string {
  const opening = /["'\u00a0]|\/[/*]/g;
  let [result, at] = ['', 0];
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const { 0: mark, index: start } = found;
    const end = endOf(text, mark, start);
    const piece = text.slice(start, end);
    const requoted = (): string =>
      `"${piece.slice(1, -1).replace(/\\.|"/gs, (each) => (each === "\\'" ? "'" : each === '"' ? '\\"' : each))}"`;
    result +=
      text.slice(at, start) + (mark === '"' ? piece : mark === "'" ? requoted() : piece.replace(/./g, ' '));
    opening.lastIndex = at = end;
  }
  return result + text.slice(at);
}

function endOf(text: string, mark: string, start: number): number {
  if (mark === '\u00a0') return start + 1;
  if (mark.startsWith('/')) {
    const closing = mark === '//' ? '\n' : '*/';
    const at = text.indexOf(closing, start + 2);
    return at < 0 ? text.length : at + closing.length;
  }
  let at = start + 1;
  while (at < text.length && text[at] !== mark) at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** A no-break space that indents a line of YAML, or follows its key or its dash, is meant as a space. */
export function withPlainSpaces(text: string): string {
  if (!text.includes('\u00a0')) return text;
  let blockIndent = Infinity;
  const mend = (line: string): string => {
    const indent = line.search(/[^ \u00a0]/);
    if (indent < 0) return line;
    // Within a block of text, all but the indentation is the author's own.
    if (indent > blockIndent)
      return line.startsWith('\u00a0') ? ' '.repeat(indent) + line.slice(indent) : line;
    blockIndent = /[:-]\s[|>][+\d-]{0,2}\s*$/.test(line.slice(-40)) ? indent : Infinity;
    return line.replace(
      /^[ \u00a0]*(-[ \u00a0]+){0,10}(("[^"]*"|'[^']*'|[^\s'"]\S{0,500}?):[ \u00a0]+)?/,
      (start) => start.replace(/^[\s-]+|\s+$/g, (spaces) => spaces.replaceAll('\u00a0', ' ')),
    );
  };
  return text.split('\n').map(mend).join('\n');
}

/** Up to the bracket that closes the first one. */
export function firstJsonValue(text: string): string {
  const strict = asStrictJson(text);
  let depth = 0;
  for (let at = 0; at < strict.length; at++) {
    const char = strict.charAt(at);
    if (char === '"') at = endOf(strict, char, at) - 1;
    else if (char === '{' || char === '[') depth++;
    else if ((char === '}' || char === ']') && --depth === 0) return strict.slice(0, at + 1);
  }
  return strict;
}
