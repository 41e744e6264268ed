import { Refusal } from '../errors';
import { parseJson } from '../json/parse';
import type { JsonValue } from '../json/value';
import { type ShapeChange, shapeChanges } from './shape';

export interface Answer {
  status: number;
  text: string;
}

export interface Comparison {
  /** Which of the mock's answers the real one is held against. */
  step: number;
  status: { mock: number; real: number };
  changes: ShapeChange[];
  drifted: boolean;
}

/** A sequence often stages failures before its success, so only its closest answer counts. */
export function compareAnswers(mocked: Answer[], real: Answer, maxDepth: number): Comparison | undefined {
  const realBody = jsonIn(real.text, maxDepth);
  const comparisons = mocked.map((answer, step): Comparison => {
    const status = { mock: answer.status, real: real.status };
    // An error's body is never built like a success's, and listing its fields would bury the status.
    const comparable = status.mock < 300 === status.real < 300;
    const changes = comparable ? bodyChanges(jsonIn(answer.text, maxDepth), realBody) : [];
    return { step, status, changes, drifted: status.mock !== status.real || changes.length > 0 };
  });
  const statusDistance = ({ status }: Comparison): number => Math.abs(status.mock - status.real);
  return comparisons.sort(
    (a, b) => statusDistance(a) - statusDistance(b) || a.changes.length - b.changes.length,
  )[0];
}

function bodyChanges(mock: JsonValue | undefined, real: JsonValue | undefined): ShapeChange[] {
  if (mock !== undefined && real !== undefined) return shapeChanges(mock, real);
  if (mock === real) return [];
  const [from, to] = [mock, real].map((body) => (body === undefined ? 'not JSON' : 'JSON'));
  return [{ path: '', change: 'retyped', from, to }];
}

/** Undefined unless it is an object or a list: plain text can be `42` one day and `4a` the next. */
export function jsonIn(text: string, maxDepth: number): JsonValue | undefined {
  try {
    return /^\s*[[{]/.test(text) ? parseJson(text.trim(), { maxDepth }) : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof Refusal) return undefined;
    throw error;
  }
}
