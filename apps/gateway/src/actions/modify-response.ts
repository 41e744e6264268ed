import type { Modifiers } from '@understudy/core';
import type { Transforms } from '../transforms/transforms';
import { editResponse, prepareForEdit } from './edit-response';
import type { Modifier } from './action';

export const modifyResponse: Modifier<Modifiers['modify-response'], { transforms: Transforms }> = {
  onRequest: (exchange, { edit }) => prepareForEdit(exchange, edit),
  onResponse: (exchange, { edit }, draft, { transforms }) => editResponse(exchange, draft, edit, transforms),
};
