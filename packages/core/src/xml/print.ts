import { NODE_TYPES, type XmlNode } from './document';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Laid out as Java's serializer does it, which WireMock's templates and matchers show. Other nodes give their text. */
export function printXml(node: XmlNode, layout: 'indented' | 'compact' = 'indented'): string {
  const element = node.parent ? node : node.children[0];
  if (!element?.isElement) return node.data;
  return layout === 'compact'
    ? linesOf(element, '', '').join('')
    : `${linesOf(element, '', '  ').join('\n')}\n`;
}

function linesOf(node: XmlNode, margin: string, indent: string): string[] {
  if (node.nodeType === NODE_TYPES.comment) return [`${margin}<!--${node.data}-->`];
  if (!node.isElement) return [margin + escape(indent ? node.data.trim() : node.data, /[&<>]/g)];

  const sorted = node.attributeList.toSorted((a, b) => (a.nodeName < b.nodeName ? -1 : 1));
  const attributes = [...node.declarations, ...sorted.map(({ nodeName, data }) => [nodeName, data] as const)];
  const written = attributes.map(([name, value]) => ` ${name}="${escape(value, /[&<>"]/g)}"`);
  const [opening, closing] = [`${margin}<${node.nodeName}${written.join('')}`, `</${node.nodeName}>`];
  const children = node.children.filter(
    ({ nodeType, data }) => nodeType !== NODE_TYPES.text || data.trim() !== '',
  );
  if (children.length === 0) return [`${opening}/>`];
  if (children.every(({ nodeType }) => nodeType === NODE_TYPES.text)) {
    return [`${opening}>${escape(children.map(({ data }) => data).join(''), /[&<>]/g)}${closing}`];
  }
  return [
    `${opening}>`,
    ...children.flatMap((child) => linesOf(child, margin + indent, indent)),
    margin + closing,
  ];
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, (char) => ENTITIES[char] ?? char);
}
