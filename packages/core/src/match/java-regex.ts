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
  IsAlphabetic: '\\p{L}',
  IsLetter: '\\p{L}',
  IsDigit: '\\p{Nd}',
  IsLowercase: '\\p{Ll}',
  IsUppercase: '\\p{Lu}',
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

const PIECE = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\])*\]|./gs;

/** Each is a character, a class or a whole group. A quantifier stands apart from what it repeats. */
function atomsOf(source: string): string[] {
  const atoms: string[] = [];
  let [atom, depth] = ['', 0];
  for (const [piece] of source.matchAll(PIECE)) {
    depth += Number(piece === '(') - Number(piece === ')');
    atom += piece;
    if (depth > 0) continue;
    atoms.push(atom);
    atom = '';
  }
  return atom === '' ? atoms : [...atoms, atom];
}

/** A text fits if it has a match of `whole`, and if each of `around` is found in it or not, as that says. */
export interface Alternative {
  whole: string;
  around: { regex: string; isFound: boolean }[];
}

const LOOKAROUND = /\(\?<?[=!]/;
/** `((?!x).)*`: a stretch that has no x in it. */
const TEMPERED = /^\((?:\?:)?\(\?!((?:\\.|[^()\\]|\([^()]*\))*)\)\.\)$/;
/** Taking a pattern apart can cost the square of its length, and a template's pattern may come with the call. */
const MAX_SPLIT_LENGTH = 4096;

/** Java matches the whole text. A group is avoided where it can be, since it hides the start that is indexed. */
export function anchored(regex: string): string {
  return regex.includes('|') ? `^(?:${regex})$` : `^${regex.replace(/^\^|(?<!\\)\$$/g, '')}$`;
}

/**
 * The ways in which a whole text can match one of Java's patterns. RE2 has no lookaround, so each becomes a search of
 * its own. One that cannot is left in place, for RE2 to refuse.
 */
export function alternativesOf(written: string): Alternative[] {
  const isShort = written.length <= MAX_SPLIT_LENGTH;
  const source = fromJavaRegex(isShort ? withFlatClasses(written) : written);
  if (!isShort || !LOOKAROUND.test(source)) return [{ whole: anchored(source), around: [] }];
  const [flags = ''] = /^\(\?[ims]+\)/.exec(source) ?? [];
  const branches: string[][] = [[]];
  for (const atom of ungrouped(atomsOf(source.slice(flags.length)))) {
    if (atom === '|') branches.push([]);
    else branches.at(-1)?.push(atom);
  }
  return branches.map((atoms) => alternativeOf(atoms, flags));
}

/** Opens each group that holds a lookaround and changes nothing about what matches. */
function ungrouped(atoms: string[], depth = 0): string[] {
  return atoms.flatMap((atom, at) => {
    const inner = /^\((?:\?:|(?!\?))(.*)\)$/s.exec(atom)?.[1] ?? '';
    if (depth > 5 || !LOOKAROUND.test(inner) || /^[*+?{]/.test(atoms[at + 1] ?? '')) return atom;
    const within = atomsOf(inner);
    return within.includes('|') && atoms.length > 1 ? atom : ungrouped(within, depth + 1);
  });
}

function alternativeOf(atoms: string[], flags: string): Alternative {
  const around: Alternative['around'] = [];
  const isOpen = (regex: string): boolean => /(?<!\\)\.[*+]/.test(regex);
  let before = '';
  for (const [at, atom] of atoms.entries()) {
    const [, kind, inner = ''] = /^\(\?(<?[=!])(.*)\)$/s.exec(atom) ?? [];
    const barred = /^[*+]$/.test(atoms[at + 1] ?? '') ? TEMPERED.exec(atom)?.[1] : undefined;
    const after = (skip: number): string => atoms.slice(at + skip).join('');
    const isFound = kind?.endsWith('=') ?? false;
    // One side must have only one place to end, or the lookaround could be met at another. Where all that follows is
    // searched anyway, the earliest place is the best.
    const isAnywhere =
      kind === '=' && inner.startsWith('.*') && /^(\(\?=\.\*[^()]*\))*\.\*\$?$/.test(after(1));
    if (barred !== undefined && !isOpen(before)) {
      const tail = /^\$?$/.test(after(2)) ? '' : `.*${after(2)}$`;
      around.push({ regex: `${flags}^${before}.*(?:${barred})${tail}`, isFound: false });
      before += '.';
    } else if (kind?.startsWith('<') && !isOpen(after(1))) {
      around.push({ regex: `${flags}(?:${inner})${after(1)}$`, isFound });
    } else if (kind?.length === 1 && (isAnywhere || !isOpen(before))) {
      around.push({ regex: `${flags}^${before}(?:${inner})`, isFound });
    } else if (at > 0 || atom !== '^') {
      before += atom;
    }
  }
  return { whole: flags + anchored(before), around };
}

const MEMBERS = String.raw`(?:\\.|[^[\]\\])`;
const NESTED_CLASS = new RegExp(String.raw`\\.|\[(?!\^)((?:${MEMBERS}|\[${MEMBERS}+\])+)\]`, 'gs');

/** In Java alone, `[[a-f][0-9]]` is a union and `[a-z&&[^b]]` a difference. */
function withFlatClasses(source: string): string {
  return source.replace(NESTED_CLASS, (whole, members: string | undefined) => {
    if (members === undefined || /\[:/.test(members)) return whole;
    const [, kept, barred] = /^([ -Z^-z]+)&&\[\^([ -Z^-z]+)\]$/.exec(members) ?? [];
    if (kept !== undefined && barred !== undefined) {
      const out = codesIn(barred);
      const left = codesIn(kept).filter((code) => !out.includes(code));
      return `[${left.map((code) => `\\x{${code.toString(16)}}`).join('')}]`;
    }
    return /&&|\[\^/.test(members) ? whole : `[${members.replace(/(\\.)|[[\]]/gs, '$1')}]`;
  });
}

function codesIn(members: string): number[] {
  return [...members.matchAll(/(.)(?:-(.))?/g)].flatMap(([, first = '', last = first]) => {
    const start = first.charCodeAt(0);
    return Array.from({ length: last.charCodeAt(0) - start + 1 }, (_, at) => start + at);
  });
}

/**
 * For a search with a lookbehind at its start or a lookahead at its end. These become plain text to match, and what
 * Java would have found is then the group `found`, if `marksFound`.
 */
export function searchOf(written: string, marksFound: boolean): string {
  const source = fromJavaRegex(written);
  const atoms = source.length <= MAX_SPLIT_LENGTH && LOOKAROUND.test(source) ? atomsOf(source) : [];
  const behind = atoms[0]?.startsWith('(?<=') ? atoms.shift()?.replace('(?<=', '(?:') : undefined;
  const ahead = atoms.at(-1)?.startsWith('(?=') ? atoms.pop()?.replace('(?=', '(?:') : undefined;
  if ((behind ?? ahead) === undefined || atoms.includes('|')) return source;
  return `${behind ?? ''}(?${marksFound ? 'P<found>' : ':'}${atoms.join('')})${ahead ?? ''}`;
}
