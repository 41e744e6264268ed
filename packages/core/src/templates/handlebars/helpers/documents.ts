// JSON, XML and forms. Where WireMock writes an error into the answer, so do these, in its words.
import type { Budget } from '../../../budget';
import { Body } from '../../../http/body';
import { fieldsOf } from '../../../http/form';
import { parseJaywayPath } from '../../../json-path/parse-jayway';
import { resultOf, select } from '../../../json-path/select';
import { tryJson } from '../../../json/parse';
import { indentJson, stringifyJson } from '../../../json/stringify';
import { type JsonValue, childOf, isJsonObject, membersOf, objectOf } from '../../../json/value';
import { DEFAULT_LIMITS } from '../../../limits';
import { Mistake } from '../../../rules/site';
import type { XmlNode } from '../../../xml/document';
import { printXml } from '../../../xml/print';
import { compileXPath } from '../../../xml/xpath';
import { type Helper, type HelperCall, checkingText, helper, oncePerRun } from '../helper';
import { Fields, Repeatable, type Value, View, fromJson, jsonOf, repeatables, withoutNulls } from '../values';

const MAX_QUOTED_LENGTH = 1000;

/** The request's own body has been parsed already, if a condition needed it. */
const documentOf = oncePerRun((text, { run: { scope }, budget }) => {
  const known = [scope.call.body, scope.responseBody].find((body) => body?.text === text);
  if (!known) budget.spend(50 + text.length / 2);
  return known ?? new Body(text, '', scope.call.body?.maxDepth ?? DEFAULT_LIMITS.jsonDepth);
});
const pathOf = oncePerRun((text, { budget }) => {
  budget.spend(20 * text.length + (text.includes('=~') ? 20_000 : 0));
  return parseJaywayPath(text);
});
const xpathOf = oncePerRun((text, { budget }) => {
  budget.spend(100 * text.length);
  return compileXPath(text);
});

/** A value is taken as it is, and text is read as JSON. */
function jsonIn(call: HelperCall, given: Value): JsonValue | undefined {
  const value = given instanceof View ? given.json(call.budget) : given;
  if (typeof value !== 'string') return value ?? undefined;
  const { data } = documentOf(call.budget.scan(value), call);
  return data?.fromForm ? undefined : data?.value;
}

/** A copy that the caller may change. */
function requireJson(call: HelperCall, given: Value): JsonValue {
  const value = jsonIn(call, given);
  if (value === undefined) throw new Mistake('that is not valid JSON');
  const text = stringifyJson(value);
  call.budget.spend(text.length);
  return tryJson(text, DEFAULT_LIMITS.jsonDepth) ?? null;
}

function complaint(text: string, kind: string): string {
  return `[ERROR: ${text.slice(0, MAX_QUOTED_LENGTH)} is not valid ${kind}]`;
}

function jsonPath(call: HelperCall): Value {
  const [given] = call.args;
  // WireMock gives up on an empty input before it looks at the default.
  if ((given ?? '') === '') return '';
  const document = jsonIn(call, given);
  if (document === undefined && typeof given === 'string' && /^\s*[[{]/.test(given))
    return complaint(given, 'JSON');
  const found =
    document === undefined ? undefined : resultOf(pathOf(call.text(1), call), document, call.budget);
  return fromJson(found, 'found') ?? call.given('default') ?? '';
}

function parseJson(call: HelperCall): Value {
  const source = call.block?.render() ?? call.args[0];
  const value = call.textOf(source).trim() === '' ? {} : jsonIn(call, source);
  if (value === undefined) throw new Mistake('that is not valid JSON');
  return call.assignOrGive(call.block ? 0 : 1, fromJson(value, 'java'));
}

function merged(base: JsonValue | undefined, more: JsonValue, removesNulls: boolean): JsonValue {
  if (!isJsonObject(base) || !isJsonObject(more)) return more;
  const members = new Map(membersOf(base));
  for (const [key, value] of membersOf(more)) {
    if (value === null && removesNulls) members.delete(key);
    else members.set(key, merged(childOf(base, key), value, removesNulls));
  }
  return objectOf(members);
}

function jsonArrayAdd(call: HelperCall): string {
  const document = requireJson(call, call.args[0]);
  const item = requireJson(call, call.block?.render() ?? call.args[1]);
  const list = resultOf(pathOf(call.text('jsonPath', '$'), call), document, call.budget);
  if (!Array.isArray(list)) throw new Mistake('that is not a list');
  for (const each of call.given('flatten') === true && Array.isArray(item) ? item : [item]) list.push(each);
  list.splice(0, list.length - call.number('maxItems', list.length));
  return stringifyJson(withoutNulls(document));
}

function jsonRemove(call: HelperCall): string {
  const document = requireJson(call, call.args[0]);
  // From the last, so that the places of the others hold.
  for (const { parent, key } of select(pathOf(call.text(1), call), document, call.budget).reverse()) {
    if (Array.isArray(parent?.value)) parent.value.splice(Number(key), 1);
    else if (isJsonObject(parent?.value)) Reflect.deleteProperty(parent.value, String(key));
  }
  return stringifyJson(withoutNulls(document));
}

function printed(node: XmlNode, budget: Budget, layout?: 'compact'): string {
  const text = printXml(node, layout);
  budget.spend(10 + text.length);
  return text;
}

/** It prints as XML if it is an element, and otherwise as its text. */
class Node extends Fields {
  constructor(
    private readonly node: XmlNode,
    budget: Budget,
  ) {
    super([
      ['name', node.nodeName],
      ['text', () => node.textWithin(budget)],
      ['attributes', () => new Fields(node.attributeList.map(({ nodeName, data }) => [nodeName, data]))],
    ]);
  }

  override text(budget: Budget): string {
    return printed(this.node, budget);
  }

  override json(budget: Budget): string {
    return this.text(budget);
  }
}

function xPath(prefix: string): Helper {
  return helper(
    (call) => {
      const text = call.textOf(call.args[0]);
      if (text === '') return call.given('default');
      const { xml } = documentOf(text, call);
      if (!xml) return complaint(text, 'XML');
      const found = xpathOf(prefix + call.text(1), call)(xml, call.budget);
      if (!Array.isArray(found)) return String(found);
      call.budget.spend(10 * found.length);
      return found.length === 0
        ? call.given('default')
        : new Repeatable(found.map((node) => new Node(node, call.budget)));
    },
    checkingText(1, (text) => compileXPath(prefix + text)),
  );
}

function formatXml(call: HelperCall): string {
  const { xml } = documentOf(call.input, call);
  if (!xml) return '[ERROR: Input is not valid XML]';
  return printed(xml, call.budget, call.text('format') === 'compact' ? 'compact' : undefined);
}

function formatJson(call: HelperCall): string {
  const value = requireJson(call, call.block?.render() ?? call.args[0]);
  return call.text('format') === 'compact' ? stringifyJson(value) : indentJson(value, 'jackson');
}

function formData(call: HelperCall): Value {
  const text = call.text(0);
  call.budget.spend(text.length);
  const asWritten =
    call.given('urlDecode') === true ? text : text.replaceAll('%', '%25').replaceAll('+', '%2B');
  return call.assignOrGive(1, repeatables(fieldsOf(asWritten)));
}

export const DOCUMENT_HELPERS: Record<string, Helper> = {
  jsonPath: helper(jsonPath, checkingText(1, parseJaywayPath)),
  parseJson: helper(parseJson, { readsBlock: true }),
  toJson: (call) =>
    call.args[0] === undefined ? '' : indentJson(withoutNulls(jsonOf(call.args[0], call.budget)), 'jackson'),
  formatJson: helper(formatJson, { readsBlock: true }),
  jsonMerge: helper(
    (call) => {
      const more = requireJson(call, call.block?.render() ?? call.args[1]);
      return stringifyJson(merged(requireJson(call, call.args[0]), more, call.given('removeNulls') === true));
    },
    { readsBlock: true },
  ),
  jsonArrayAdd: helper(jsonArrayAdd, { readsBlock: true }),
  jsonRemove: helper(jsonRemove, checkingText(1, parseJaywayPath)),
  xPath: xPath(''),
  soapXPath: xPath('/Envelope/Body/'),
  formatXml: helper(formatXml, { readsBlock: true }),
  formData,
};
