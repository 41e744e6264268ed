import { type Call, type CompiledRule, type MockResponse, Refusal } from '@understudy/core';
import type { Answer } from '@understudy/core/api';
import { type CollectionScope, within } from '../../access/scopes';
import type { Transaction } from '../../database/database';

/** The first of a long sequence stand for the rest. */
const MAX_STEPS = 20;

const utf8 = new TextDecoder();

export interface Surroundings {
  db: Transaction;
  scope: CollectionScope;
  variables: ReadonlyMap<string, string>;
  maxBodyBytes: number;
}

/** What the mock would send to this call, in each of its turns. Gives the reason, as text, if that cannot be known. */
export async function mockAnswers(
  { action }: CompiledRule,
  call: Call,
  around: Surroundings,
): Promise<Answer[] | string> {
  const answers: Answer[] = [];
  try {
    for (const step of action.kind === 'mock' ? action.sequence.steps.slice(0, MAX_STEPS) : []) {
      const answer = await answerOf(step, call, around);
      if (typeof answer === 'string') return answer;
      answers.push(call.method === 'HEAD' ? { ...answer, text: '' } : answer);
    }
  } catch (error) {
    if (error instanceof Refusal) return `The mock refuses its own request. ${error.message}`;
    throw error;
  }
  return answers;
}

async function answerOf(
  step: MockResponse,
  call: Call,
  { db, scope, variables, maxBodyBytes }: Surroundings,
): Promise<Answer | string> {
  const given = { call, variables, nowMs: Date.now(), random: Math.random, maxLength: maxBodyBytes };
  const path = step.file && (step.file.pathFor(() => given)?.name ?? '');
  const file =
    path === undefined
      ? undefined
      : await db.file.findFirst({ where: { ...within(scope), path }, select: { bytes: true } });
  if (file === null) return `Its file "${path ?? ''}" is not among the uploads.`;
  // Only JSON is compared.
  const reply = step.render(given, file && { bytes: file.bytes, contentType: 'application/json' });
  const { status } = reply;
  const parts = 'pieces' in reply ? reply.pieces.map(({ data }) => data) : [reply.body];
  return { status, text: utf8.decode(Buffer.concat(parts.map((part) => Buffer.from(part)))) };
}
