import type { MinResponseTime, Turn } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import type { Draft } from '../replies/draft';

/** What an answer should know of its rule, and of the stages that follow it. */
export interface AnswerContext {
  ruleId: string;
  turn: Turn;
  floor: MinResponseTime | undefined;
  readsResponseBody: boolean;
}

/** `Needs` names the services that the action is given, and it can reach no others. */
export type Answerer<Action, Needs = unknown> = (
  exchange: Exchange,
  action: Action,
  context: AnswerContext,
  needs: Needs,
) => Draft | Promise<Draft>;

export interface Modifier<Action, Needs = unknown> {
  onRequest?: (exchange: Exchange, action: Action, needs: Needs) => Promise<void> | void;
  onResponse?: (exchange: Exchange, action: Action, draft: Draft, needs: Needs) => Promise<void>;
}
