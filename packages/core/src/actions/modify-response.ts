import type { z } from 'zod';
import type { Action, CompiledAction } from './action';
import { ResponseEdit, type responseEditSchema } from './response-edit';

export interface ModifyResponse extends CompiledAction {
  kind: 'modify-response';
  edit: ResponseEdit;
}

export const modifyResponse: Action<z.infer<typeof responseEditSchema>, ModifyResponse> = {
  role: 'modifier',
  compile(config, context) {
    const edit = new ResponseEdit(config, context);
    return { kind: 'modify-response', edit, readsRequestBody: edit.readsRequestBody };
  },
};
