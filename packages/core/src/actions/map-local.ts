import { z } from 'zod';
import type { Action, CompiledAction } from './action';
import { type LocalPath, compileLocalPath, localPathSchema } from './local-path';

export const mapLocalConfigSchema = z.strictObject({
  localPath: localPathSchema.describe("A file, or a folder that the request's path is looked up in"),
  preserveHost: z.boolean().optional().describe('Has no effect'),
});

export interface MapLocal extends CompiledAction {
  kind: 'map-local';
  path: LocalPath;
}

export const mapLocal: Action<z.infer<typeof mapLocalConfigSchema>, MapLocal> = {
  role: 'answer',
  compile: ({ localPath }, { site }) => ({
    kind: 'map-local',
    readsRequestBody: false,
    path: compileLocalPath(localPath, site.at('localPath')),
  }),
};
