import type { Budget } from '../budget';
import { type JsonValue, objectOf } from '../json/value';
import { NODE_TYPES, type XmlNode } from './document';

/**
 * An element as a value that compares as XML should: prefixes, comments, the order of attributes and the white space
 * around text are gone. With `sortNames`, so is the order of elements that have different names.
 */
export function xmlAsData(element: XmlNode, sortNames: boolean, budget: Budget): JsonValue {
  budget.spend(20 + 5 * (element.children.length + element.attributeList.length));
  const children = element.children.filter(({ isElement }) => isElement);
  if (sortNames)
    children.sort((a, b) => Number(a.localName > b.localName) - Number(a.localName < b.localName));
  const texts = element.children.map(({ nodeType, data }) =>
    nodeType === NODE_TYPES.text ? data.trim() : '',
  );
  return {
    name: element.localName,
    namespace: element.namespaceURI,
    attributes: objectOf(
      new Map(element.attributeList.map((attribute) => [nameOf(attribute), attribute.data])),
    ),
    text: budget.scan(texts.join('')),
    children: children.map((child) => xmlAsData(child, sortNames, budget)),
  };
}

function nameOf({ namespaceURI, localName, nodeName }: XmlNode): string {
  return namespaceURI === null ? nodeName : `{${namespaceURI}}${localName}`;
}
