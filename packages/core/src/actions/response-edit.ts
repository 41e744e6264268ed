import { z } from 'zod';
import { Body } from '../http/body';
import { type HeaderList, headerValue, withHeaders, withoutHeaders } from '../http/headers';
import { headersForNewBody } from '../http/new-body';
import type { Reply, ReplyHead } from '../http/reply';
import { headerNamesSchema, headersSchema, statusSchema } from '../http/schemas';
import { mergePatch } from '../json/merge-patch';
import { stringifyJson } from '../json/stringify';
import { type JsonValue, jsonValueSchema } from '../json/value';
import { BodyTemplate } from '../templates/body-template';
import { HeadersTemplate } from '../templates/headers-template';
import type { TemplateScope } from '../templates/placeholders';
import { type CompileContext, callerFacing } from './action';
import { compileTransform, transformSourceSchema } from './transform-source';
import { warnOfBody } from '../warnings/body';

export const responseEditSchema = z.strictObject({
  setStatus: statusSchema.optional(),
  removeHeaders: headerNamesSchema.optional(),
  setHeaders: headersSchema.optional(),
  replaceBody: jsonValueSchema.optional().describe('Text or a JSON value; a template'),
  patchBody: jsonValueSchema.optional().describe('A JSON merge patch (RFC 7386)'),
  transformBody: transformSourceSchema.optional(),
});

export class ResponseEdit {
  readonly readsRequestBody: boolean;
  readonly readsResponseBody: boolean;
  readonly changesBody: boolean;
  /** Whether the original body is read at all, by `apply` or by the transform that follows it. */
  readonly needsBody: boolean;
  /** It would make no sense of a part of the response, such as `Range` asks for. */
  readonly needsWhole: boolean;
  readonly transform: string | undefined;

  private readonly status: number | undefined;
  private readonly removed: string[];
  private readonly added: HeadersTemplate;
  private readonly replacement: BodyTemplate | undefined;
  private readonly patch: JsonValue | undefined;

  constructor(config: z.infer<typeof responseEditSchema>, context: CompileContext) {
    const { site } = context;
    const { replaceBody, patchBody } = config;
    const place = callerFacing(context, ['request', 'response']);
    this.status = config.setStatus;
    this.removed = config.removeHeaders?.map((name) => name.toLowerCase()) ?? [];
    this.added = new HeadersTemplate(config.setHeaders ?? {}, place, site.at('setHeaders'));
    this.replacement =
      replaceBody === undefined ? undefined : new BodyTemplate(replaceBody, place, site.at('replaceBody'));
    if (site.checks && this.replacement)
      warnOfBody({ body: replaceBody, headers: config.setHeaders }, this.replacement, site.at('replaceBody'));
    const forged = Object.keys(config.setHeaders ?? {}).find((name) => name.toLowerCase() === 'grpc-status');
    if (forged !== undefined)
      site
        .at('setHeaders')
        .at(forged)
        .warn('A gRPC call keeps its own status. To fail it, use the action grpc with a "status"');
    this.patch = patchBody;
    const patch = patchBody === undefined ? '' : stringifyJson(patchBody);
    site.at('patchBody').checkBodySize(patch);
    if (/\{\{\s*\$/.test(patch))
      site.at('patchBody').warn('A patch is no template, so this is sent as it is written. Use replaceBody');

    this.transform = compileTransform(config.transformBody, site.at('transformBody'));

    this.changesBody = [replaceBody, patchBody, this.transform].some((edit) => edit !== undefined);
    this.readsRequestBody = this.added.reads('request') || (this.replacement?.reads('request') ?? false);
    this.readsResponseBody =
      this.added.reads('response') || (this.replacement?.reads('response') ?? patchBody !== undefined);
    this.needsBody = this.readsResponseBody || (this.transform !== undefined && !this.replacement);
    const names = [...this.removed, ...Object.keys(config.setHeaders ?? {})];
    const recodes = names.some((name) => name.toLowerCase() === 'content-encoding');
    this.needsWhole = this.changesBody || recodes || (this.status ?? 206) !== 206;
  }

  /**
   * Gives the edited head, and the new body unless the original is to be sent on. `scope.responseBody` is the
   * original when `readsResponseBody`. With `isStream` that is a list of messages, and a patch is for each of them.
   */
  apply(
    original: ReplyHead,
    scope: TemplateScope,
    maxJsonDepth: number,
    isStream = false,
  ): ReplyHead | Reply {
    const added = this.added.render(scope);
    const head = (headers: HeaderList): ReplyHead => ({
      status: this.status ?? original.status,
      statusText: this.status === undefined ? original.statusText : undefined,
      headers: withHeaders(withoutHeaders(headers, this.removed), added),
    });

    const inheritedType = headerValue(original.headers, 'content-type');
    const type = this.replacement?.typeInPlaceOf(inheritedType) ?? inheritedType;
    const replaced = this.replacement?.render(scope, headerValue(added, 'content-type') ?? type);
    const current = replaced === undefined ? scope.responseBody : new Body(replaced, '', maxJsonDepth);
    const body = this.patched(current, isStream) ?? replaced;
    if (body === undefined) return head(original.headers);

    const label = type ?? this.replacement?.label(body);
    const headers = headersForNewBody(original.headers, body);
    const sameLabel = label === undefined || label === inheritedType;
    return { ...head(sameLabel ? headers : withHeaders(headers, ['Content-Type', label])), body };
  }

  /** A body that is not JSON, such as an error page, has nothing to patch. */
  private patched(body: Body | undefined, isStream: boolean): string | undefined {
    const { patch } = this;
    if (patch === undefined || !body?.data || body.data.fromForm) return undefined;
    const { value } = body.data;
    return stringifyJson(
      isStream && Array.isArray(value)
        ? value.map((message) => mergePatch(message, patch))
        : mergePatch(value, patch),
    );
  }
}
