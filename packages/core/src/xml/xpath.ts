import { NodeTest, type Result, XBoolean, XNodeSet, parse } from 'xpath';
import type { Budget } from '../budget';
import { Refusal } from '../errors';
import { Mistake } from '../rules/site';
import { XML_NAMESPACE, XmlNode } from './document';

export const MAX_XPATH_LENGTH = 1000;

const FUNCTIONS = new Set(
  `last position count local-name namespace-uri name string concat starts-with contains substring-before
  substring-after substring string-length normalize-space translate boolean not true false number sum floor ceiling
  round text node comment processing-instruction and or div mod`.split(/\s+/),
);

/** The nodes in the document's order, or the value of an expression such as `count(//a)`. */
export type XPath = (document: XmlNode, budget: Budget) => XmlNode[] | string | boolean;

/**
 * XPath 1.0. With no `namespaces`, a plain name matches in any namespace, and a prefix is the document's own.
 * The result throws a Mistake where the expression gives a function the wrong kind of value.
 */
export function compileXPath(expression: string, namespaces?: Record<string, string>): XPath {
  adaptLibrary();
  if (expression.length > MAX_XPATH_LENGTH)
    throw new Mistake(`An XPath has at most ${MAX_XPATH_LENGTH} characters`);
  const parsed = asMistake(() => parse(expression));
  const bare = expression.replace(/"[^"]*"|'[^']*'/g, '""');
  checkNames(bare, namespaces);
  // Work between the steps grows with the expression, and the library's walk of this axis is quadratic.
  const weight = (2 + expression.length / 50) * (/preceding\s*::/.test(bare) ? 50 : 1);

  return (document, budget) => {
    const { context } = document;
    const known = namespaces ? new Map(Object.entries(namespaces)) : context.prefixes;
    context.meter = { budget, weight };
    try {
      return asMistake(() => {
        const result = parsed.evaluate({
          node: document,
          namespaces: (prefix) => known.get(prefix) ?? (prefix === 'xml' ? XML_NAMESPACE : '\0'),
          allowAnyNamespaceForNoPrefix: !namespaces,
          functions: (name) => searching(name, budget),
        });
        if (result instanceof XNodeSet) return result.toArray().filter((node) => node instanceof XmlNode);
        return result instanceof XBoolean ? result.booleanValue() : result.stringValue();
      });
    } finally {
      context.meter = undefined;
    }
  };
}

const SEARCHES = new Map<string, (text: string, at: number, length: number) => string | boolean>([
  ['contains', (_, at) => at >= 0],
  ['substring-before', (text, at) => text.slice(0, Math.max(0, at))],
  ['substring-after', (text, at, length) => (at < 0 ? '' : text.slice(at + length))],
]);

/** In place of the library's functions that search one text for another, which are not paid for. */
function searching(
  name: string,
  budget: Budget,
): ((context: unknown, ...args: Result[]) => string | boolean) | undefined {
  const result = SEARCHES.get(name);
  if (!result) return undefined;
  return (_, ...args) => {
    const [text, wanted, more] = args.map((each) => each.stringValue());
    if (text === undefined || wanted === undefined || more !== undefined)
      throw new Error(`${name}() takes two arguments`);
    return result(text, budget.indexOf(text, wanted), wanted.length);
  };
}

/** The library finds an unknown name only when a document leads it there. */
function checkNames(bare: string, namespaces: Record<string, string> | undefined): void {
  if (bare.includes('$')) throw new Mistake('An XPath here has no variables');
  if (/\bnamespace\s*::/.test(bare))
    throw new Mistake('There is no namespace axis here; use namespace-uri()');
  for (const [, name = ''] of bare.matchAll(/(?<![\w.-])([A-Za-z][\w.-]*)\s*\(/g)) {
    if (!FUNCTIONS.has(name)) throw new Mistake(`XPath 1.0 has no function ${name}()`);
  }
  for (const [, prefix = ''] of namespaces ? bare.matchAll(/(?<![\w.-])([\w.-]+):(?!:)/g) : []) {
    if (prefix !== 'xml' && !Object.hasOwn(namespaces ?? {}, prefix)) {
      throw new Mistake(`The prefix "${prefix}" is not among the namespaces`);
    }
  }
}

function asMistake<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    throw new Mistake(`Not an XPath 1.0 expression: ${error.message}`);
  }
}

let isAdapted = false;

function adaptLibrary(): void {
  if (isAdapted) return;
  isAdapted = true;
  // As it comes, "any namespace" leaves out the elements that have a prefix.
  NodeTest.hasPrefix = () => false;
  // As it comes, adding a node to a set searches all that it has.
  const members = new WeakMap<XNodeSet, Set<unknown>>();
  XNodeSet.prototype.add = function (node) {
    const known = this.size < 32 ? undefined : (members.get(this) ?? new Set(this.nodes));
    if (known ? known.has(node) : this.nodes.includes(node)) return;
    if (known) members.set(this, known.add(node));
    this.tree = null;
    this.size = this.nodes.push(node);
  };
}
