import { z } from 'zod';
import type { CallHead } from '../http/call';
import { headerValue, withHeaders, withoutHeaders } from '../http/headers';
import { editQuery, splitQuery } from '../http/query';
import { headerNamesSchema, headersSchema, namedSchema } from '../http/schemas';
import { jsonValueSchema } from '../json/value';
import { BodyTemplate } from '../templates/body-template';
import { HeadersTemplate } from '../templates/headers-template';
import { parseTemplate, readsBody } from '../templates/parse-template';
import type { TemplatePlace, TemplateScope } from '../templates/placeholders';
import { render } from '../templates/render';
import type { Action, CompiledAction } from './action';
import { compileTransform, transformSourceSchema } from './transform-source';
import { warnOfBody } from '../warnings/body';

const parameterName = z.string().max(1024);
const parameterValue = z.string().max(8192);

export const modifyRequestConfigSchema = z.strictObject({
  removeHeaders: headerNamesSchema.optional(),
  setHeaders: headersSchema.optional(),
  removeQueryParams: z.array(parameterName).max(100).optional(),
  setQueryParams: namedSchema(
    parameterName,
    z.union([parameterValue, z.array(parameterValue).max(100)], 'Expected text or a list of text'),
  ).optional(),
  replaceBody: jsonValueSchema.optional().describe('Text or a JSON value; a template'),
  transformBody: transformSourceSchema.optional(),
});

export interface ModifyRequest extends CompiledAction {
  kind: 'modify-request';
  transform: string | undefined;
  /** Gives the edited head, and the new body if there is one. */
  apply(head: CallHead, scope: TemplateScope): { head: CallHead; body: string | undefined };
}

export const modifyRequest: Action<z.infer<typeof modifyRequestConfigSchema>, ModifyRequest> = {
  role: 'modifier',
  compile(config, { site, path }) {
    const { removeQueryParams = [], replaceBody } = config;
    // The result goes upstream, so secrets may be used.
    const place: TemplatePlace = { path, bodies: ['request'], forbiddenVariables: undefined };
    const removed = config.removeHeaders?.map((name) => name.toLowerCase()) ?? [];
    const added = new HeadersTemplate(config.setHeaders ?? {}, place, site.at('setHeaders'));
    const parameters = Object.entries(config.setQueryParams ?? {}).map(([name, values]) => ({
      name,
      values: [values].flat().map((value) => parseTemplate(value, place, site.at('setQueryParams').at(name))),
    }));
    const replacement =
      replaceBody === undefined ? undefined : new BodyTemplate(replaceBody, place, site.at('replaceBody'));
    if (site.checks && replacement)
      warnOfBody({ body: replaceBody, headers: config.setHeaders }, replacement, site.at('replaceBody'));
    const transform = compileTransform(config.transformBody, site.at('transformBody'));

    return {
      kind: 'modify-request',
      transform,
      readsRequestBody:
        added.reads('request') ||
        parameters.some(({ values }) => readsBody(values.flat(), 'request')) ||
        (replacement?.reads('request') ?? transform !== undefined),
      apply(head, scope) {
        const given = added.render(scope);
        let headers = withHeaders(withoutHeaders(head.headers, removed), given);
        const [rawPath, search] = splitQuery(head.pathAndQuery);
        const set = new Map(
          parameters.map(({ name, values }) => [name, values.map((parts) => render(parts, 'text', scope))]),
        );
        let body: string | undefined;
        if (replacement) {
          const stated = headerValue(headers, 'content-type');
          const type = headerValue(given, 'content-type') ?? replacement.typeInPlaceOf(stated);
          body = replacement.render(scope, type);
          const label = type ?? replacement.label(body);
          if (label !== undefined && label !== stated)
            headers = withHeaders(headers, ['Content-Type', label]);
        }
        return {
          head: { ...head, headers, pathAndQuery: rawPath + editQuery(search, removeQueryParams, set) },
          body,
        };
      },
    };
  },
};
