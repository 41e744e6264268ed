// The parser expands no entity and reads no DTD. Its tree is copied into the few parts of the DOM that XPath needs,
// where each step from node to node is paid for.
import { XmlComment, XmlElement, XmlError, XmlText, parseXml } from '@rgrove/parse-xml';
import type { Budget } from '../budget';
import { Refusal } from '../errors';

export const MAX_XML_NODES = 100_000;

export const NODE_TYPES = { element: 1, attribute: 2, text: 3, comment: 8, document: 9 } as const;

/** What the nodes of one document share. */
export interface XmlContext {
  /** Of the expression that is being evaluated. */
  meter?: { budget: Budget; weight: number } | undefined;
  /** Each prefix with the first namespace that it is declared for. */
  prefixes: Map<string, string>;
  count: number;
}

export class XmlNode {
  readonly localName: string;
  readonly prefix: string | null;
  namespaceURI: string | null = null;
  readonly children: XmlNode[] = [];
  /** Without the declarations of namespaces. */
  readonly attributeList: XmlNode[] = [];
  declarations: [name: string, namespace: string][] = [];
  private readonly order: number;
  private readonly index: number;

  constructor(
    readonly context: XmlContext,
    readonly nodeType: (typeof NODE_TYPES)[keyof typeof NODE_TYPES],
    readonly parent: XmlNode | null,
    readonly nodeName = '',
    readonly data = '',
  ) {
    const colon = nodeName.indexOf(':');
    this.prefix = colon < 0 ? null : nodeName.slice(0, colon);
    this.localName = nodeName.slice(colon + 1);
    this.order = context.count++;
    if (this.order > MAX_XML_NODES) throw tooLarge(`have at most ${MAX_XML_NODES} nodes`);
    const siblings = nodeType === NODE_TYPES.attribute ? parent?.attributeList : parent?.children;
    this.index = (siblings?.push(this) ?? 0) - 1;
  }

  get isElement(): boolean {
    return this.nodeType === NODE_TYPES.element;
  }

  /** All the text within it. */
  textWithin(budget: Budget): string {
    if (!this.isElement && this.parent) return budget.scan(this.data);
    budget.spend(2);
    const children = this.children.filter(({ nodeType }) => nodeType !== NODE_TYPES.comment);
    return children.map((child) => child.textWithin(budget)).join('');
  }

  get nodeValue(): string {
    return this.paid(this.data, 1 + this.data.length / 16);
  }

  get parentNode(): XmlNode | null {
    return this.paid(this.nodeType === NODE_TYPES.attribute ? null : this.parent);
  }

  get ownerElement(): XmlNode | null {
    return this.paid(this.parent);
  }

  get firstChild(): XmlNode | null {
    return this.paid(this.children[0] ?? null);
  }

  get nextSibling(): XmlNode | null {
    return this.parentNode?.children[this.index + 1] ?? null;
  }

  get previousSibling(): XmlNode | null {
    return this.parentNode?.children[this.index - 1] ?? null;
  }

  get attributes(): { length: number; item(at: number): XmlNode | undefined } {
    return { length: this.attributeList.length, item: (at) => this.paid(this.attributeList[at]) };
  }

  compareDocumentPosition(other: XmlNode): number {
    const [precedes, follows] = [2, 4];
    return this.paid(other.order < this.order ? precedes : follows);
  }

  private paid<Value>(value: Value, steps = 1): Value {
    const { meter } = this.context;
    meter?.budget.spend(steps * meter.weight);
    return value;
  }
}

function tooLarge(limit: string): Refusal {
  return new Refusal('BODY_TOO_LARGE', `XML that a rule reads may ${limit}.`);
}

/** Undefined for text that is not well-formed, or that uses an entity of its own. */
export function tryXml(text: string, maxDepth: number): XmlNode | undefined {
  const start = text.search(/\S/);
  if (text[start] !== '<') return undefined;
  // Checked first, as parsing millions of nodes would stall every other call.
  if (text.split('<', 2 * MAX_XML_NODES + 2).length > 2 * MAX_XML_NODES + 1) {
    throw tooLarge(`have at most ${MAX_XML_NODES} nodes`);
  }
  const tooDeep = (): Refusal =>
    tooLarge(`be nested at most ${maxDepth} levels deep (UNDERSTUDY_MAX_JSON_DEPTH)`);
  const context: XmlContext = { prefixes: new Map(), count: 0 };

  function copy(source: XmlElement, parent: XmlNode, inScope: Scope, depth: number): void {
    if (depth > maxDepth) throw tooDeep();
    const element = new XmlNode(context, NODE_TYPES.element, parent, source.name);
    const attributes = Object.entries(source.attributes);
    element.declarations = attributes.filter(isDeclaration);
    const own = new Map(element.declarations.map(([name, uri]) => [name.slice('xmlns:'.length), uri]));
    for (const [prefix, uri] of own) if (!context.prefixes.has(prefix)) context.prefixes.set(prefix, uri);
    const scope: Scope = own.size === 0 ? inScope : (prefix) => own.get(prefix) ?? inScope(prefix);

    element.namespaceURI = scope(element.prefix ?? '') || null;
    for (const [name, value] of attributes.filter((attribute) => !isDeclaration(attribute))) {
      const attribute = new XmlNode(context, NODE_TYPES.attribute, element, name, value);
      if (attribute.prefix !== null) attribute.namespaceURI = scope(attribute.prefix) || null;
    }
    for (const child of source.children) {
      if (child instanceof XmlElement) copy(child, element, scope, depth + 1);
      else if (child instanceof XmlText) new XmlNode(context, NODE_TYPES.text, element, '', child.text);
      else if (child instanceof XmlComment)
        new XmlNode(context, NODE_TYPES.comment, element, '', child.content);
    }
  }

  try {
    const { root } = parseXml(text.slice(start), { preserveComments: true });
    const document = new XmlNode(context, NODE_TYPES.document, null);
    if (root) copy(root, document, (prefix) => (prefix === 'xml' ? XML_NAMESPACE : ''), 1);
    return document;
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    // The parser recurses.
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

type Scope = (prefix: string) => string;

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

function isDeclaration([name]: [string, string]): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}
