import { ExactNumber, membersOf } from '@understudy/core';
import {
  Document,
  type Node,
  Pair,
  Scalar,
  type ScalarTag,
  YAMLMap,
  YAMLSeq,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
} from 'yaml';

const EXACT_NUMBER: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => value instanceof ExactNumber,
  resolve: (text) => new ExactNumber(text),
  stringify: ({ value }) => (value instanceof ExactNumber ? value.text : ''),
};

/** Characters that do not show, and blanks at the edges: an editor would lose them without anyone's noticing. */
const FRAGILE = /(?!\n)[\p{Cc}\p{Cs}\u2028\u2029\ufeff]|^\s| $| \n|\n\n$/u;

/** Numbers keep their digits, and keys their order. Comments in `previous` stay with their fields. */
export function writeYaml(value: unknown, heading: string, previous = ''): string {
  // `no` and `1:30` are quoted for the many tools that read YAML 1.1.
  const document = new Document(null, { customTags: [EXACT_NUMBER], compat: 'yaml-1.1' });
  const root = nodeOf(value);
  document.contents = root;
  if (previous === '') {
    document.commentBefore = ` ${heading}`;
  } else {
    const old = parseDocument(previous, { uniqueKeys: false });
    ({ commentBefore: document.commentBefore, comment: document.comment } = old);
    copyComments(old.contents, root);
  }
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true, flowCollectionPadding: false });
}

function nodeOf(value: unknown): Node {
  if (Array.isArray(value)) return Object.assign(new YAMLSeq(), { items: value.map(nodeOf) });
  if (typeof value === 'string') return textNode(value, true);
  if (!isRecord(value)) return new Scalar(value);
  const members = membersOf(value).filter(([, member]) => member !== undefined);
  return Object.assign(new YAMLMap(), {
    items: members.map(([key, member]) => new Pair(textNode(key, false), nodeOf(member))),
  });
}

function textNode(text: string, mayBeBlock: boolean): Scalar {
  const node = new Scalar(text);
  const hasLines = text.includes('\n');
  if (FRAGILE.test(text) || text === '<<' || (hasLines && !mayBeBlock)) node.type = Scalar.QUOTE_DOUBLE;
  else if (hasLines) node.type = Scalar.BLOCK_LITERAL;
  return node;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof ExactNumber);
}

/** The keys and values in a map, or the elements of a list, by name. */
function childrenOf(node: unknown): Map<string, { key: unknown; value: unknown }> {
  if (isSeq(node)) return new Map(node.items.map((value, at) => [String(at), { key: undefined, value }]));
  if (!isMap(node)) return new Map();
  return new Map(node.items.map((pair) => [String(isScalar(pair.key) ? pair.key.value : pair.key), pair]));
}

function copyComments(from: unknown, to: unknown): void {
  if (!isNode(from) || !isNode(to)) return;
  ({ commentBefore: to.commentBefore, comment: to.comment, spaceBefore: to.spaceBefore } = from);
  const old = childrenOf(from);
  for (const [name, { key, value }] of childrenOf(to)) {
    copyComments(old.get(name)?.key, key);
    copyComments(old.get(name)?.value, value);
  }
}

/** The line of the field at a dotted path, or of the nearest one around it. */
export function lineOf(text: string, path: string): number {
  let node: unknown = parseDocument(text, { uniqueKeys: false }).contents;
  let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  for (let rest = `${path}.`; ;) {
    // A name may have dots of its own.
    const found = [...childrenOf(node)].find(([name]) => rest.startsWith(`${name}.`));
    if (!found) return text.slice(0, offset).split('\n').length;
    const [name, { key, value }] = found;
    const start = key ?? value;
    if (isNode(start)) offset = start.range?.[0] ?? offset;
    [node, rest] = [value, rest.slice(name.length + 1)];
  }
}
