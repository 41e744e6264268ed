import { RE2JS } from 're2js';
import type { Budget } from '../budget';
import { type Location, keysOf } from '../json/compare';
import { textOf } from '../json/stringify';
import { type JsonValue, childOf, isJsonObject, membersOf, objectOf } from '../json/value';
import { compileRegexWithin, payForRegex } from '../match/regex';
import { Mistake } from '../rules/site';
import { PATH_CALLS, compare, lengthOf } from './operators';
import { type Expression, type JsonPath, type Selector, isSingular } from './syntax';
import { isNumber, numberIn } from '../json/numbers';

export interface JsonNode {
  value: JsonValue;
  parent?: JsonNode;
  key?: string | number;
}

/** With `isText`, as for a form, a filter compares text with a number or a boolean as what it spells. */
export function select(path: JsonPath, root: JsonValue, budget: Budget, isText = false): JsonNode[] {
  return new Selection(root, budget, isText).apply(path, root);
}

/** As Jayway gives it: the value itself for a path that can select only one, and otherwise a list. */
export function resultOf(path: JsonPath, root: JsonValue, budget: Budget): JsonValue | undefined {
  return new Selection(root, budget).resultOf(path, root);
}

export function locationOf(node: JsonNode): Location {
  const keys: (string | number)[] = [];
  for (let at: JsonNode | undefined = node; at?.key !== undefined; at = at.parent) keys.push(at.key);
  return keys.reverse();
}

class Selection {
  constructor(
    private readonly root: JsonValue,
    private readonly budget: Budget,
    private readonly isText = false,
  ) {}

  apply({ segments }: JsonPath, start: JsonValue): JsonNode[] {
    let nodes: JsonNode[] = [{ value: start }];
    for (const { descends, selectors } of segments) {
      const found: JsonNode[] = [];
      const visit = (node: JsonNode): void => {
        for (const selector of selectors) this.pick(selector, node, found, descends);
        if (descends) this.childrenOf(node).forEach(visit);
      };
      nodes.forEach(visit);
      nodes = found;
    }
    return nodes;
  }

  resultOf(path: JsonPath, start: JsonValue): JsonValue | undefined {
    const nodes = this.apply(path, start);
    const values = nodes.map(({ value }) => value);
    const last = path.segments.at(-1);
    const picksMembers =
      last?.descends === false &&
      last.selectors.length > 1 &&
      last.selectors.every(({ kind }) => kind === 'name') &&
      isSingular({ segments: path.segments.slice(0, -1) });
    if (picksMembers) return objectOf(new Map(nodes.map(({ key, value }) => [String(key), value])));
    const result = isSingular(path) ? values[0] : values;
    if (path.call === undefined || result === undefined) return result;
    return PATH_CALLS.get(path.call)?.(result, this.budget);
  }

  private pick(selector: Selector, node: JsonNode, found: JsonNode[], descending: boolean): void {
    const { value } = node;
    this.budget.spend(2);
    const add = (key: string | number, child: JsonValue | undefined): void => {
      if (child !== undefined) found.push({ value: child, parent: node, key });
    };
    switch (selector.kind) {
      case 'name':
        if (isJsonObject(value)) add(selector.name, childOf(value, selector.name));
        return;
      case 'index':
        if (Array.isArray(value)) {
          add(selector.index < 0 ? value.length + selector.index : selector.index, value.at(selector.index));
        }
        return;
      case 'slice':
        if (Array.isArray(value)) for (const at of this.indexesOf(selector, value.length)) add(at, value[at]);
        return;
      case 'wildcard':
        for (const child of this.childrenOf(node)) found.push(child);
        return;
      case 'filter': {
        const isItself = selector.testsObject && isJsonObject(value);
        // On the way down, an object in a list has been tested as its element.
        if (isItself && descending && typeof node.key === 'number') return;
        for (const each of isItself ? [node] : this.childrenOf(node)) {
          if (this.holds(selector.test, each.value)) found.push(each);
        }
      }
    }
  }

  private childrenOf(parent: JsonNode): JsonNode[] {
    const { value } = parent;
    if (Array.isArray(value)) {
      this.budget.spend(2 * value.length);
      return value.map((element, key) => ({ value: element, parent, key }));
    }
    if (!isJsonObject(value)) return [];
    this.budget.spend(2 * keysOf(value, this.budget).length);
    return membersOf(value).map(([key, member]) => ({ value: member, parent, key }));
  }

  private *indexesOf(
    { start, stop, step = 1 }: Selector & { kind: 'slice' },
    length: number,
  ): Generator<number> {
    const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
    const place = (index: number): number =>
      Math.max(least, Math.min(most, index < 0 ? length + index : index));
    const from = start === undefined ? (step > 0 ? least : most) : place(start);
    const to = stop === undefined ? (step > 0 ? most : least) : place(stop);
    for (let at = from; step !== 0 && (step > 0 ? at < to : at > to); at += step) {
      this.budget.spend(2);
      yield at;
    }
  }

  private holds(test: Expression, current: JsonValue): boolean {
    this.budget.spend();
    switch (test.kind) {
      case 'not':
        return !this.holds(test.operand, current);
      case 'and':
        return this.holds(test.left, current) && this.holds(test.right, current);
      case 'or':
        return this.holds(test.left, current) || this.holds(test.right, current);
      case 'query':
        return this.apply(test.path, test.fromRoot ? this.root : current).length > 0;
      case 'compare': {
        const [left, right] = [this.valueOf(test.left, current), this.valueOf(test.right, current)];
        return compare(
          test.operator,
          this.typed(left, right),
          this.typed(right, left),
          test.lenient,
          this.budget,
        );
      }
      case 'regex':
        return this.matches(test, current);
      default:
        return this.valueOf(test, current) === true;
    }
  }

  private typed(value: JsonValue | undefined, other: JsonValue | undefined): JsonValue | undefined {
    if (!this.isText || typeof value !== 'string') return value;
    if (typeof other === 'boolean') return value === String(other) ? other : value;
    return isNumber(other) ? (numberIn(this.budget.scan(value)) ?? value) : value;
  }

  private valueOf(expression: Expression, current: JsonValue): JsonValue | undefined {
    if (expression.kind === 'literal') return expression.value;
    if (expression.kind === 'query')
      return this.resultOf(expression.path, expression.fromRoot ? this.root : current);
    if (expression.kind !== 'function') return undefined;
    const { name, argument } = expression;
    if (name === 'length') return lengthOf(this.valueOf(argument, current), this.budget);
    if (argument.kind !== 'query') return undefined;
    const nodes = this.apply(argument.path, argument.fromRoot ? this.root : current);
    if (name === 'count') return nodes.length;
    return nodes.length === 1 ? nodes[0]?.value : undefined;
  }

  private matches(
    { subject, pattern, whole, eachElement }: Expression & { kind: 'regex' },
    current: JsonValue,
  ): boolean {
    const regex = pattern instanceof RE2JS ? pattern : this.regexIn(this.valueOf(pattern, current));
    const value = this.valueOf(subject, current);
    if (!regex || value === undefined) return false;
    const texts = eachElement ? [value].flat().map(textOf) : [value];
    return texts.some((text) => {
      if (typeof text !== 'string') return false;
      payForRegex(regex, text, this.budget);
      return whole ? regex.matches(text) : regex.test(text);
    });
  }

  /** To the RFC, what is no pattern matches nothing. */
  private regexIn(value: JsonValue | undefined): RE2JS | undefined {
    try {
      return typeof value === 'string' ? compileRegexWithin(value, this.budget) : undefined;
    } catch (error) {
      if (error instanceof Mistake) return undefined;
      throw error;
    }
  }
}
