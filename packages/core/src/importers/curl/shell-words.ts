import { unreadable } from '../document/broken';

const C_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };

/**
 * The words of each command, as a POSIX shell would split them, with `$'…'` as browsers write it. Nothing is
 * expanded or run. A command for cmd.exe, which browsers on Windows copy, is read too.
 */
export function commandsIn(written: string): string[][] {
  const text = /\^"|\^\n/.test(written)
    ? written
        .replace(/\^\n\n/g, '\0')
        .replace(/\^\n/g, ' ')
        .replace(/\^(.)/g, '$1')
        .replaceAll('\0', '\n')
    : written;
  const commands: string[][] = [[]];
  let word: string | undefined;
  const endWord = (): void => {
    if (word !== undefined) commands.at(-1)?.push(word);
    word = undefined;
  };

  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    const continuation = /^[\\`][ \t]*\n/.exec(text.slice(at, at + 20))?.[0];
    if (continuation) {
      at += continuation.length - 1;
    } else if (/['"]/.test(char) || text.startsWith("$'", at)) {
      const start = at + (char === '$' ? 2 : 1);
      at = closingOf(text, start, char === '"' ? '"' : "'", char !== "'");
      word = (word ?? '') + unquoted(text.slice(start, at), char);
    } else if (char === '#' && word === undefined) {
      at = text.includes('\n', at) ? text.indexOf('\n', at) - 1 : text.length;
    } else if (/[\s;|]/.test(char) || (char === '&' && (word === undefined || text[at + 1] === '&'))) {
      endWord();
      if (/[\n;|&]/.test(char)) commands.push([]);
    } else {
      word = (word ?? '') + (char === '\\' ? text.charAt(++at) : char);
    }
  }
  endWord();
  return commands.filter(({ length }) => length > 0);
}

function closingOf(text: string, start: number, quote: string, hasEscapes: boolean): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (hasEscapes && text[at] === '\\') at++;
  }
  throw unreadable(`The command has a ${quote} that is never closed.`);
}

function unquoted(content: string, opening: string): string {
  if (opening === '"') return content.replace(/\\(?:\n|([$`"\\]))/g, '$1');
  if (opening === "'") return content;
  return content.replace(
    /\\(?:[xu]([\da-f]{4}(?<=u....)|[\da-f]{2})|(.))/gis,
    (_, hex: string | undefined, char: string) =>
      hex === undefined ? (C_ESCAPES[char] ?? char) : String.fromCharCode(parseInt(hex, 16)),
  );
}
