import type { Modifiers } from '@understudy/core';
import { editResponse } from '../replies/edit-response';
import type { Modifier } from './registry';

export const modifyResponse: Modifier<Modifiers['modify-response']> = {
  onResponse: (exchange, { edit }, draft) => editResponse(exchange, draft, edit),
};
