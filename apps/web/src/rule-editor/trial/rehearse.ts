import {
  Body,
  Call,
  type CompiledActions,
  type CompiledMatch,
  DEFAULT_LIMITS,
  type HeaderList,
  MASK,
  type Reply,
  type RuleDefinition,
  type StreamedReply,
  type TemplateScope,
  Site,
  WebhookUrl,
  compileAction,
  compileMatch,
  headerValue,
  parseTarget,
  renderWebhook,
  seededRandom,
  stringifyJson,
} from '@understudy/core';
import type { Variable } from '@understudy/core/api';
import { formatSize } from '@/ui/format';
import type { Trial } from './sample';

const { jsonDepth, bodyBytes } = DEFAULT_LIMITS;

export interface Message {
  headers: HeaderList;
  body: string;
  /** In place of a body that is not text. */
  note?: string | undefined;
}

export interface Rendering extends Message {
  status: number;
  webhooks: (Message & { method: string; url: string })[];
}

/** A draft, run in the browser by the code that the gateway runs. */
export class Rehearsal {
  private readonly match: CompiledMatch;
  private readonly action: CompiledActions['mock' | 'llm'] | undefined;
  /** A call keeps count of the work that is done for it, so each use gets its own. */
  private readonly callAt: (nowMs: number) => Call;

  readonly usesFaker: boolean;

  constructor(
    definition: RuleDefinition,
    { method, path, headers, body, session }: Trial,
    targetUrl: string | null,
  ) {
    this.match = compileMatch(definition.match, new Site());
    if (definition.action === 'mock' || definition.action === 'llm') {
      this.action = compileAction(definition, { site: new Site(), path: this.match.path });
    }
    this.usesFaker = /[{(]\s*(faker|random) /.test(stringifyJson(definition.config));
    const list = headers.flatMap(({ name, value }) => [name, value]);
    const target = targetUrl === null ? undefined : parseTarget(targetUrl);
    const content = new Body(body, headerValue(list, 'content-type') ?? '', jsonDepth);
    const head = { method, pathAndQuery: path, headers: list, direction: 'in', target, session } as const;
    this.callAt = (atMs) => Object.assign(new Call({ ...head, atMs }), { body: content });
  }

  /** The first field of the match that the request fails. */
  get missedField(): string | undefined {
    const { onHead, onBody } = this.match;
    const call = this.callAt(Date.now());
    try {
      return [...onHead, ...onBody].find((condition) => !condition.holds(call))?.field;
    } catch {
      // The body is past one of the gateway's limits.
      return 'json';
    }
  }

  /** What the call after `count` earlier ones gets. Undefined for an action that writes no answer of its own. */
  render(count: number, variables: Variable[], nowMs: number, baseUrl: string): Rendering | undefined {
    const { action } = this;
    if (!action) return undefined;
    const scope: TemplateScope = {
      call: this.callAt(nowMs),
      caller: { baseUrl, address: undefined },
      variables: new Map(variables.map(({ name, value = MASK }) => [name, value])),
      nowMs,
      // So that the values hold still while one types.
      random: seededRandom(`${nowMs} ${count}`),
      maxLength: bodyBytes,
    };
    if (action.kind === 'llm') return { ...shown(action.sequence.after(count)(scope).reply), webhooks: [] };

    const response = action.sequence.after(count);
    const reply = shown(response.render(scope));
    const responseBody = new Body(reply.body, headerValue(reply.headers, 'content-type') ?? '', jsonDepth);
    const webhooks = (response.webhooks ?? []).map((webhook) => {
      const outgoing = { ...webhook.write({ ...scope, responseBody }, []), hops: 0 };
      const message = renderWebhook(outgoing, { ...scope, atMs: nowMs });
      return { ...message, method: outgoing.method, url: new WebhookUrl(outgoing.url).show(scope.variables) };
    });
    const note = response.file && `The file ${response.file.pathFor(() => scope)?.name ?? ''}`;
    return { ...reply, note, webhooks };
  }
}

function shown(reply: Reply | StreamedReply): Omit<Rendering, 'webhooks'> {
  const pieces = 'pieces' in reply ? reply.pieces.map(({ data }) => data) : [reply.body];
  const texts = pieces.map((data) =>
    typeof data === 'string' ? data : `‹binary, ${formatSize(data.length)}›`,
  );
  return { status: reply.status, headers: reply.headers, body: texts.join('') };
}
