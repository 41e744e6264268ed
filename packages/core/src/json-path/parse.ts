// The library reads and checks the syntax. Its own evaluation is not used: that rounds numbers, hands patterns to the
// host's backtracking RegExp, and cannot be stopped.
import { JSONPathError, type JSONPathQuery, compile, jsonpath } from 'json-p3';
import { numberIn } from '../json/numbers';
import { compileRegex } from '../match/regex';
import { Mistake } from '../rules/site';
import type { Expression, JsonPath, Selector } from './syntax';

/** RFC 9535. */
export function parseJsonPath(text: string): JsonPath {
  if (!text.startsWith('$')) throw new Mistake(`A JSONPath starts with $, as in $.${text || 'name'}`);
  try {
    return pathOf(compile(text));
  } catch (error) {
    if (!(error instanceof JSONPathError)) throw error;
    throw new Mistake(`Not a JSONPath (RFC 9535): ${error.message}`);
  }
}

function pathOf({ segments }: JSONPathQuery): JsonPath {
  return {
    segments: segments.map(({ token, selectors }) => ({
      descends: token.value === '..',
      selectors: selectors.map(selectorOf),
    })),
  };
}

function selectorOf(selector: jsonpath.JSONPathSelector): Selector {
  const { NameSelector, IndexSelector, SliceSelector, FilterSelector } = jsonpath.selectors;
  if (selector instanceof NameSelector) return { kind: 'name', name: selector.name };
  if (selector instanceof IndexSelector) return { kind: 'index', index: selector.index };
  if (selector instanceof SliceSelector) {
    return { kind: 'slice', start: selector.start, stop: selector.stop, step: selector.step };
  }
  if (!(selector instanceof FilterSelector)) return { kind: 'wildcard' };
  return { kind: 'filter', test: expressionOf(selector.expression), testsObject: false };
}

function expressionOf(node: jsonpath.expressions.FilterExpression): Expression {
  const known = jsonpath.expressions;
  if (node instanceof known.LogicalExpression) return expressionOf(node.expression);
  if (node instanceof known.PrefixExpression) return { kind: 'not', operand: expressionOf(node.right) };
  if (node instanceof known.InfixExpression) {
    const sides = { left: expressionOf(node.left), right: expressionOf(node.right) };
    if (node.logical) return { kind: node.operator === '&&' ? 'and' : 'or', ...sides };
    return { kind: 'compare', operator: node.operator, ...sides, lenient: false };
  }
  if (node instanceof known.FilterQuery) {
    return { kind: 'query', fromRoot: node instanceof known.RootQuery, path: pathOf(node.path) };
  }
  if (node instanceof known.FunctionExtension) return callOf(node.name, node.args.map(expressionOf));
  if (node instanceof known.NumberLiteral) {
    return { kind: 'literal', value: numberIn(node.token.value) ?? node.value };
  }
  const isValue = node instanceof known.StringLiteral || node instanceof known.BooleanLiteral;
  return { kind: 'literal', value: isValue ? node.value : null };
}

function callOf(name: string, [first, second]: Expression[]): Expression {
  if (!first) throw new Mistake(`${name}() takes an argument`);
  if (!second) return { kind: 'function', name, argument: first };
  const regex = second.kind === 'literal' ? second.value : undefined;
  const pattern = typeof regex === 'string' ? compileRegex({ regex }) : second;
  return { kind: 'regex', subject: first, pattern, whole: name === 'match', eachElement: false };
}
