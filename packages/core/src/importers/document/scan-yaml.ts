// Parsing takes ten times as long as this scan, and holds every token, so what is past a limit is refused first.
import { CST, Lexer } from 'yaml';
import { Refusal } from '../../errors';
import { tooDeepAt } from './broken';

/** About what fits in the reader's memory. Spaces, line ends, comments and punctuation are tokens too. */
export const MOST = { 'keys and values': 1_500_000, tokens: 6_000_000 };

const MARKS = new Set<string>([CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]);

/** The depth that it sees is never above the true one, which only parsing gives. */
export function scanYaml(text: string, maxDepth: number, most = MOST): void {
  const columns: number[] = [];
  let [tokens, values, offset, lineStart, indent, brackets] = [0, 0, 0, 0, 0, 0];
  let isScalar = false;
  const openAt = (column: number): void => {
    while ((columns.at(-1) ?? -1) >= column) columns.pop();
    columns.push(column);
  };
  for (const lexeme of new Lexer().lex(text)) {
    if (MARKS.has(lexeme)) {
      isScalar = lexeme === CST.SCALAR;
      continue;
    }
    const sign = isScalar ? '' : lexeme;
    requireFew('tokens', ++tokens, most);
    if (isScalar || /^[[{*]/.test(sign)) requireFew('keys and values', ++values, most);
    isScalar = false;
    if (sign === '[' || sign === '{') brackets++;
    else if (sign === ']' || sign === '}') brackets = Math.max(0, brackets - 1);
    else if (brackets === 0 && (sign === '-' || sign === '?')) openAt(offset - lineStart);
    else if (brackets === 0 && sign === ':') openAt(indent);
    else if (offset === lineStart && sign.startsWith(' ')) indent = sign.length;
    if (columns.length + brackets > maxDepth) throw tooDeepAt(text, offset, 'YAML', maxDepth);
    offset += lexeme.length;
    if (lexeme.endsWith('\n')) [lineStart, indent] = [offset, 0];
  }
}

function requireFew(kind: keyof typeof MOST, count: number, most: typeof MOST): void {
  if (count <= most[kind]) return;
  throw new Refusal(
    'BODY_TOO_LARGE',
    `A file of YAML holds at most ${most[kind]} ${kind}. Convert it to JSON, or split it into several.`,
  );
}
