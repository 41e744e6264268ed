import { z } from 'zod';
import type { Action, CompiledAction } from './action';
import { ResponseEdit, responseEditSchema } from './response-edit';

export const proxyConfigSchema = z.strictObject({
  shape: responseEditSchema.optional().describe("Changes to the upstream's response"),
});

export interface Proxy extends CompiledAction {
  kind: 'proxy';
  shape: ResponseEdit | undefined;
}

export const proxy: Action<z.infer<typeof proxyConfigSchema>, Proxy> = {
  role: 'answer',
  compile(config, context) {
    const shape =
      config.shape && new ResponseEdit(config.shape, { ...context, site: context.site.at('shape') });
    return { kind: 'proxy', shape, readsRequestBody: shape?.readsRequestBody ?? false };
  },
};
