const CLASSES: Record<string, string> = {
  Alpha: '[:alpha:]',
  Alnum: '[:alnum:]',
  ASCII: '[:ascii:]',
  Blank: '[:blank:]',
  Cntrl: '[:cntrl:]',
  Digit: '[:digit:]',
  Graph: '[:graph:]',
  Lower: '[:lower:]',
  Print: '[:print:]',
  Punct: '[:punct:]',
  Space: '[:space:]',
  Upper: '[:upper:]',
  XDigit: '[:xdigit:]',
};

const TOKEN =
  /\\Q.*?(?:\\E|$)|\\p\{\w{1,20}\}|\\u[\da-fA-F]{4}|\\.|\(\?>|(?:[*+?]|\{\d{1,9}(?:,\d{0,9})?\})\+|\[\^?\]?|./gs;

/**
 * Respells what Java or JavaScript writes in one way and RE2 in another. Possessive and atomic forms become plain
 * ones, which differ only in patterns that are built to fail.
 */
export function fromJavaRegex(source: string): string {
  let inClass = false;
  const asClass = (members: string): string => (inClass ? members : `[${members}]`);
  return source.replace(TOKEN, (token) => {
    if (token.startsWith('\\')) {
      const name = /^\\p\{(\w+)\}$/.exec(token)?.[1] ?? '';
      if (Object.hasOwn(CLASSES, name)) return asClass(CLASSES[name] ?? '');
      if (/^\\u./.test(token)) return `\\x{${token.slice(2)}}`;
      if (token === '\\h') return asClass(' \\t\\xa0');
      if (token === '\\R') return '(?:\\r\\n|[\\r\\n])';
      return token === '\\Z' ? '\\n?\\z' : token.replace(/^\\(?=\P{ASCII})/u, '');
    }
    if (inClass) {
      inClass = !token.endsWith(']');
      return token;
    }
    inClass = token.startsWith('[');
    if (token === '(?>') return '(?:';
    return !inClass && token.length > 1 ? token.slice(0, -1) : token;
  });
}
