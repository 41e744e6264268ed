import type { Answers, Modifiers } from '@understudy/core';
import type { Disk } from '../files/disk';
import type { Forwarder } from '../forwarding/forwarder';
import type { Transforms } from '../transforms/transforms';
import type { Outbox } from '../webhooks/outbox';
import type { FrameRecorder } from '../websockets/frame-recorder';
import type { MockSockets } from '../websockets/mock-sockets';
import type { Answerer, Modifier } from './action';
import { block } from './block';
import { delay } from './delay';
import { fault } from './fault';
import { grpc } from './grpc';
import { llm } from './llm';
import { mapLocal } from './map-local';
import { mapRemote } from './map-remote';
import { mock } from './mock';
import { modifyRequest } from './modify-request';
import { modifyResponse } from './modify-response';
import { proxy } from './proxy';
import { rateLimit } from './rate-limit';
import { throttle } from './throttle';
import { websocket } from './websocket';

/** All that any action needs. */
export interface ActionServices {
  disk: Disk;
  forwarder: Forwarder;
  frames: FrameRecorder;
  outbox: Outbox;
  sockets: MockSockets;
  transforms: Transforms;
}

const ANSWERERS: { [Name in keyof Answers]: Answerer<Answers[Name], ActionServices> } = {
  mock,
  proxy,
  block,
  'map-remote': mapRemote,
  'map-local': mapLocal,
  fault,
  llm,
  grpc,
  websocket,
  'rate-limit': rateLimit,
};

const MODIFIERS: { [Name in keyof Modifiers]: Modifier<Modifiers[Name], ActionServices> } = {
  'modify-request': modifyRequest,
  'modify-response': modifyResponse,
  delay,
  throttle,
  // A call that passes was counted when the plan was settled.
  'rate-limit': {},
};

export function answererOf<Name extends keyof Answers>(name: Name): Answerer<Answers[Name], ActionServices> {
  return ANSWERERS[name];
}

export function modifierOf<Name extends keyof Modifiers>(
  name: Name,
): Modifier<Modifiers[Name], ActionServices> {
  return MODIFIERS[name];
}
