import { z } from 'zod';
import type { CallHead } from '../http/call';
import { splitQuery } from '../http/query';
import { type Target, httpUrlSchema, parseTarget } from '../http/target';
import { tryUrl } from '../http/url';
import { parseTemplate, readsBody } from '../templates/parse-template';
import type { TemplateScope } from '../templates/placeholders';
import { constantOf, render } from '../templates/render';
import { type Action, type CompiledAction, callerFacing } from './action';

const MAX_INSERTED_LENGTH = 16_384;
const PLACEHOLDER = /\{\{\s*\$.{0,1000}?\}\}/g;

const urlTemplateSchema = z
  .string()
  .trim()
  .max(16_384)
  .superRefine((text, context) => {
    for (const { message } of httpUrlSchema.safeParse(text.replace(PLACEHOLDER, 'x')).error?.issues ?? [])
      context.addIssue(message);
  });

export const mapRemoteConfigSchema = z.strictObject({
  targetUrl: urlTemplateSchema.describe('Its path and query may have placeholders'),
  preservePath: z.boolean().optional().describe("Add the request's path to the URL's; true if omitted"),
  stripPrefix: z
    .string()
    .max(2048)
    .startsWith('/')
    .optional()
    .describe("Taken off the start of the request's path, if it is there"),
  preserveQuery: z.boolean().optional().describe("Add the request's query to the URL's; true if omitted"),
  preserveHost: z.boolean().optional().describe("Send the caller's Host header; false if omitted"),
});

export interface MapRemote extends CompiledAction {
  kind: 'map-remote';
  preserveHost: boolean;
  preservePath: boolean;
  redirect(head: CallHead, scope: () => TemplateScope): CallHead;
}

export const mapRemote: Action<z.infer<typeof mapRemoteConfigSchema>, MapRemote> = {
  role: 'answer',
  compile(config, context) {
    const {
      targetUrl,
      preservePath = true,
      preserveQuery = true,
      preserveHost = false,
      stripPrefix,
    } = config;
    const site = context.site.at('targetUrl');
    const [, origin = '', rest = ''] = /^(\w+:\/\/[^/?#]*)(.*)$/s.exec(targetUrl) ?? [];
    if (origin.includes('{{'))
      site.refuse('A placeholder can stand in the path or the query, and not in the host');
    const parts = parseTemplate(rest, callerFacing(context, ['request']), site);
    const placeOf = (url: string): { target: Target; ownSearch: string } => ({
      target: parseTarget(url),
      ownSearch: new URL(url).search,
    });
    const isFixed = constantOf(parts) !== undefined || origin.includes('{{');
    const fixed = isFixed
      ? placeOf(tryUrl(targetUrl) ? targetUrl : targetUrl.replace(PLACEHOLDER, 'x'))
      : undefined;
    if (config.preservePath === undefined && /^[^?]*\{\{\s*\$reqPath/.test(rest)) {
      site.warn(
        "The request's whole path is added after this one. Set preservePath to false if this is all of it",
      );
    }
    if (/\{\{\s*request\./.test(rest))
      site.warn("A URL takes no Handlebars. Use a placeholder, such as {{$reqPath['id']}}");
    const prefix = stripPrefix?.replace(/\/$/, '') ?? '';
    return {
      kind: 'map-remote',
      readsRequestBody: readsBody(parts, 'request'),
      preserveHost,
      preservePath,
      redirect(head, scope) {
        const { target, ownSearch } =
          fixed ?? placeOf(origin + render(parts, 'url', { ...scope(), maxLength: MAX_INSERTED_LENGTH }));
        const [whole, search] = splitQuery(head.pathAndQuery);
        const path = `${whole}/`.startsWith(`${prefix}/`) ? whole.slice(prefix.length) : whole;
        const kept = preserveQuery ? search : '';
        const query = ownSearch && kept.length > 1 ? `${ownSearch}&${kept.slice(1)}` : ownSearch || kept;
        return { ...head, target, pathAndQuery: (preservePath ? path : '') + query };
      },
    };
  },
};
