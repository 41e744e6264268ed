import type { z } from 'zod';
import { llmConfigSchema } from '../llm/schema';
import type { Action, CompileContext } from './action';
import { type Block, block, blockConfigSchema } from './block';
import { type Delay, delay, delayConfigSchema } from './delay';
import { type Fault, fault, faultConfigSchema } from './fault';
import { type Grpc, grpc, grpcConfigSchema } from './grpc';
import { type Llm, llm } from './llm';
import { type MapLocal, mapLocal, mapLocalConfigSchema } from './map-local';
import { type MapRemote, mapRemote, mapRemoteConfigSchema } from './map-remote';
import { type Mock, mock, mockConfigSchema } from './mock';
import { type ModifyRequest, modifyRequest, modifyRequestConfigSchema } from './modify-request';
import { type ModifyResponse, modifyResponse } from './modify-response';
import { type Proxy, proxy, proxyConfigSchema } from './proxy';
import { type RateLimit, rateLimit, rateLimitConfigSchema } from './rate-limit';
import { responseEditSchema } from './response-edit';
import { type Throttle, throttle, throttleConfigSchema } from './throttle';
import { type WebSocketMock, websocket, websocketConfigSchema } from './websocket';

/** An answer ends the walk through the rules. */
export interface Answers {
  mock: Mock;
  proxy: Proxy;
  block: Block;
  'map-remote': MapRemote;
  'map-local': MapLocal;
  fault: Fault;
  llm: Llm;
  grpc: Grpc;
  websocket: WebSocketMock;
  /** When it turns a call away. */
  'rate-limit': RateLimit;
}

/** Modifiers add up on the way to the answer. */
export interface Modifiers {
  'modify-request': ModifyRequest;
  'modify-response': ModifyResponse;
  delay: Delay;
  throttle: Throttle;
  'rate-limit': RateLimit;
}

export type CompiledActions = Answers & Modifiers;
export type ActionName = keyof CompiledActions;

export const CONFIG_SCHEMAS = {
  mock: mockConfigSchema,
  proxy: proxyConfigSchema,
  block: blockConfigSchema,
  'map-remote': mapRemoteConfigSchema,
  'map-local': mapLocalConfigSchema,
  fault: faultConfigSchema,
  llm: llmConfigSchema,
  grpc: grpcConfigSchema,
  websocket: websocketConfigSchema,
  'modify-request': modifyRequestConfigSchema,
  'modify-response': responseEditSchema,
  delay: delayConfigSchema,
  throttle: throttleConfigSchema,
  'rate-limit': rateLimitConfigSchema,
};

export type ActionConfigs = { [Name in ActionName]: z.infer<(typeof CONFIG_SCHEMAS)[Name]> };

const ACTIONS: { [Name in ActionName]: Action<ActionConfigs[Name], CompiledActions[Name]> } = {
  mock,
  proxy,
  block,
  'map-remote': mapRemote,
  'map-local': mapLocal,
  fault,
  llm,
  grpc,
  websocket,
  'modify-request': modifyRequest,
  'modify-response': modifyResponse,
  delay,
  throttle,
  'rate-limit': rateLimit,
};

export function isModifier(action: ActionName): boolean {
  return ACTIONS[action].role === 'modifier';
}

export function compileAction<Name extends ActionName>(
  { action, config }: { action: Name; config: ActionConfigs[Name] },
  context: CompileContext,
): CompiledActions[Name] {
  return ACTIONS[action].compile(config, context);
}
