import { z } from 'zod';
import type { CallHead } from '../http/call';
import { splitQuery } from '../http/query';
import { httpUrlSchema, parseTarget } from '../http/target';
import type { Action, CompiledAction } from './action';

export const mapRemoteConfigSchema = z.strictObject({
  targetUrl: httpUrlSchema,
  preservePath: z.boolean().optional().describe("Add the request's path to the URL's; true if omitted"),
  preserveQuery: z.boolean().optional().describe("Add the request's query to the URL's; true if omitted"),
  preserveHost: z.boolean().optional().describe("Send the caller's Host header; false if omitted"),
});

export interface MapRemote extends CompiledAction {
  kind: 'map-remote';
  preserveHost: boolean;
  redirect(head: CallHead): CallHead;
}

export const mapRemote: Action<z.infer<typeof mapRemoteConfigSchema>, MapRemote> = {
  role: 'answer',
  compile({ targetUrl, preservePath = true, preserveQuery = true, preserveHost = false }) {
    const target = parseTarget(targetUrl);
    const { search: ownSearch } = new URL(targetUrl);
    return {
      kind: 'map-remote',
      readsRequestBody: false,
      preserveHost,
      redirect(head) {
        const [path, search] = splitQuery(head.pathAndQuery);
        const kept = preserveQuery ? search : '';
        const query = ownSearch && kept.length > 1 ? `${ownSearch}&${kept.slice(1)}` : ownSearch || kept;
        return { ...head, target, pathAndQuery: (preservePath ? path : '') + query };
      },
    };
  },
};
