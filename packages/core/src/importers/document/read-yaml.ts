// The library's own conversion rounds numbers, and its limit on aliases refuses honest files that reuse much.
import {
  Composer,
  type CST,
  Lexer,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLMap,
  isAlias,
  isMap,
  isScalar,
} from 'yaml';
import type { Refusal } from '../../errors';
import { ExactNumber, type JsonValue, isJsonObject, membersOf, objectOf } from '../../json/value';
import { brokenAt, tooDeepAt } from './broken';
import { scanYaml } from './scan-yaml';

/** About the characters that all aliases together may stand for. */
const MAX_ALIASED_SIZE = 64 * 1024 * 1024;
const NODE_SIZE = 8;
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

export function readYaml(text: string, maxDepth: number): JsonValue {
  scanYaml(text, maxDepth);
  // The library compares each key with all before it, so repeats are looked for here.
  const composer = new Composer({ schema: 'core', uniqueKeys: false, resolveKnownTags: false });
  const documents = [...composer.compose(tokensOf(text, maxDepth))];
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) throw brokenAt(text, error.pos[0], 'YAML', `${error.message}.`);
  const [first, second] = documents.filter(
    ({ contents }) => !(isScalar(contents) && contents.value === null),
  );
  if (second)
    throw brokenAt(text, second.range[0], 'YAML', 'A second document starts. Import each on its own.');
  return new Reader(text, maxDepth).read(first?.contents ?? null, 0);
}

/** Watches the true depth, since the composer recurses. */
function* tokensOf(text: string, maxDepth: number): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // Besides the collections, the stack holds the document and a scalar.
    if (parser.stack.length > maxDepth + 2) throw tooDeepAt(text, parser.offset, 'YAML', maxDepth);
  }
  yield* parser.end();
}

class Reader {
  private readonly anchors = new Map<string, { value: JsonValue; size: number; height: number }>();
  private size = 0;
  private aliasedSize = 0;
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly maxDepth: number,
  ) {}

  read(node: ParsedNode | null, depth: number): JsonValue {
    if (!node) return null;
    if (isAlias(node)) return this.alias(node, node.source, depth);
    const [sizeBefore, deepestBefore] = [this.size, this.deepest];
    this.deepest = depth;
    this.size += NODE_SIZE + (isScalar(node) ? node.source.length : 0);
    if (!isScalar(node)) this.reach(node, depth + 1);
    const value = isScalar(node)
      ? scalarOf(node)
      : isMap(node)
        ? this.map(node, depth + 1)
        : node.items.map((item) => this.read(item, depth + 1));
    if (node.anchor) {
      this.anchors.set(node.anchor, { value, size: this.size - sizeBefore, height: this.deepest - depth });
    }
    this.deepest = Math.max(this.deepest, deepestBefore);
    return value;
  }

  private alias(node: ParsedNode, name: string, depth: number): JsonValue {
    const anchor = this.anchors.get(name);
    if (!anchor)
      throw this.broken(node, `The alias *${name} follows no anchor of that name, or is inside it.`);
    this.size += anchor.size;
    this.aliasedSize += anchor.size;
    if (this.aliasedSize > MAX_ALIASED_SIZE) {
      throw this.broken(node, `Its aliases expand to more than ${MAX_ALIASED_SIZE / 1024 / 1024} MiB.`);
    }
    this.reach(node, depth + anchor.height);
    return anchor.value;
  }

  private map({ items }: YAMLMap.Parsed, depth: number): JsonValue {
    const members = new Map<string, JsonValue>();
    const written = new Set<string>();
    for (const { key, value } of items) {
      const read = this.read(key, depth);
      const name = isScalar(key) ? key.source : read;
      if (typeof name !== 'string') throw this.broken(key, 'A key must be text. Put it in quotes.');
      if (name === '<<' && isScalar(key) && key.type === 'PLAIN') {
        const merged = [this.read(value, depth - 1)].flat().filter(isJsonObject).flatMap(membersOf);
        for (const [inherited, member] of merged) if (!members.has(inherited)) members.set(inherited, member);
        continue;
      }
      if (written.has(name)) throw this.broken(key, `The key "${name}" is given twice.`);
      written.add(name);
      members.set(name, this.read(value, depth));
    }
    return objectOf(members);
  }

  private reach(node: ParsedNode, depth: number): void {
    if (depth > this.maxDepth) throw tooDeepAt(this.text, node.range[0], 'YAML', this.maxDepth);
    this.deepest = Math.max(this.deepest, depth);
  }

  private broken(node: ParsedNode, cause: string): Refusal {
    return brokenAt(this.text, node.range[0], 'YAML', cause);
  }
}

function scalarOf({ value, source }: Scalar.Parsed): JsonValue {
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value !== 'number') return source;
  if (JSON_NUMBER.test(source)) return String(value) === source ? value : new ExactNumber(source);
  // A postcode such as 01234 would lose a digit as a number.
  return /^0\d/.test(source) || !Number.isFinite(value) ? source : value;
}
