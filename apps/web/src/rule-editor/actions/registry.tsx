import type { ActionConfigs, ActionName } from '@understudy/core';
import type { ReactNode } from 'react';
import type { ActionForm, ConfigProps } from './action-form';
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

export const ACTION_FORMS: { [Name in ActionName]: ActionForm<Name> } = {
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

export function summaryOf<Name extends ActionName>(rule: {
  action: Name;
  config: ActionConfigs[Name];
}): ReactNode {
  return ACTION_FORMS[rule.action].summary(rule.config);
}

export function ActionFields<Name extends ActionName>({
  action,
  config,
}: ConfigProps<Name> & { action: Name }): ReactNode {
  const { Fields }: ActionForm<Name> = ACTION_FORMS[action];
  return <Fields config={config} />;
}
