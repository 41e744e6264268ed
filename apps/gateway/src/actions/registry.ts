import type { Answers, MinResponseTime, Modifiers, Turn } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import type { Draft } from '../replies/draft';
import { block } from './block';
import { delay } from './delay';
import { fault } from './fault';
import { llm } from './llm';
import { mapLocal } from './map-local';
import { mapRemote } from './map-remote';
import { mock } from './mock';
import { modifyRequest } from './modify-request';
import { modifyResponse } from './modify-response';
import { proxy } from './proxy';
import { rateLimit } from './rate-limit';
import { throttle } from './throttle';

/** What an answer should know of its rule, and of the stages that follow it. */
export interface Outlook {
  ruleId: string;
  turn: Turn;
  floor: MinResponseTime | undefined;
  readsResponseBody: boolean;
}

export type Answerer<Action> = (
  exchange: Exchange,
  action: Action,
  outlook: Outlook,
) => Draft | Promise<Draft>;

export interface Modifier<Action> {
  onRequest?(exchange: Exchange, action: Action): Promise<void>;
  onResponse?(exchange: Exchange, action: Action, draft: Draft): Promise<void>;
}

const ANSWERERS: { [Name in keyof Answers]: Answerer<Answers[Name]> } = {
  mock,
  proxy,
  block,
  'map-remote': mapRemote,
  'map-local': mapLocal,
  fault,
  llm,
  'rate-limit': rateLimit,
};

const MODIFIERS: { [Name in keyof Modifiers]: Modifier<Modifiers[Name]> } = {
  'modify-request': modifyRequest,
  'modify-response': modifyResponse,
  delay,
  throttle,
  // A call that passes was counted when the plan was settled.
  'rate-limit': {},
};

export function answererOf<Name extends keyof Answers>(name: Name): Answerer<Answers[Name]> {
  return ANSWERERS[name];
}

export function modifierOf<Name extends keyof Modifiers>(name: Name): Modifier<Modifiers[Name]> {
  return MODIFIERS[name];
}
