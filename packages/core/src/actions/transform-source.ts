import { parse } from 'acorn';
import { z } from 'zod';
import type { Site } from '../rules/site';

export const transformSourceSchema = z
  .string()
  .max(65_536)
  .describe('The source of a function that is given the body, parsed if it is JSON, and returns the new one');

const FUNCTIONS = ['FunctionExpression', 'ArrowFunctionExpression'];

/** Gives the source as an expression. It is parsed here, and never run. */
export function compileTransform(source: string | undefined, site: Site): string | undefined {
  if (source === undefined) return undefined;
  // The line break ends a comment on the last line.
  const expression = `(${source.trimEnd().replace(/;$/, '')}\n)`;
  const complaint = site.checks && complaintAbout(expression);
  if (complaint) site.refuse(complaint);
  return expression;
}

function complaintAbout(expression: string): string | undefined {
  const expected = 'Expected one function, such as function(body) { body.seen = true; return body; }';
  try {
    const [first, ...others] = parse(expression, { ecmaVersion: 2023 }).body;
    const node = first?.type === 'ExpressionStatement' && others.length === 0 ? first.expression : undefined;
    if (!node || !FUNCTIONS.includes(node.type)) return expected;
    const defers = ('async' in node && node.async) || ('generator' in node && node.generator);
    return defers
      ? 'The function must return the body itself, so it cannot be async or a generator'
      : undefined;
  } catch (error) {
    return `${expected}: ${error instanceof Error ? error.message : ''}`;
  }
}
