import { z } from 'zod';
import type { Action, CompiledAction } from './action';

export const blockConfigSchema = z.strictObject({});

export interface Block extends CompiledAction {
  kind: 'block';
}

export const block: Action<z.infer<typeof blockConfigSchema>, Block> = {
  role: 'answer',
  compile: () => ({ kind: 'block', readsRequestBody: false }),
};
