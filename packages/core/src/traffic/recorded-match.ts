import { type Problem, Refusal } from '../errors';
import { checkMessagePart } from '../grpc/check-match';
import { unreadableBody } from '../grpc/messages';
import { looksLikeMethod } from '../grpc/protocols';
import { recordedMessages, recordedRpc } from '../grpc/recorded-call';
import type { Services } from '../grpc/services';
import { Body, type Doubt } from '../http/body';
import { Call, type Direction } from '../http/call';
import { headerValue } from '../http/headers';
import { parseTarget } from '../http/target';
import { tryUrl } from '../http/url';
import type { JsonValue } from '../json/value';
import type { Limits } from '../limits';
import { type CompiledMatch, compileMatch } from '../match/compile-match';
import type { Condition } from '../match/condition';
import type { Match } from '../match/schema';
import { Site } from '../rules/site';
import { mayContain, mayStartAlike } from './masked';
import { type Miss, closest, missOf } from './misses';
import { REDACTED, SECRET_MASK, type TrafficDetail } from './stored';

const MAX_NEAR_MESSAGES = 100;

export interface RecordedRequest {
  method: string;
  path: string;
  direction: Direction;
  timestamp: Date;
  detail: TrafficDetail;
}

/** Yes, no, or why the record cannot tell. */
export type Finding = 'yes' | 'no' | Doubt;

/** What a caller sent on a WebSocket. */
export interface SocketMessages {
  messages: { data: Uint8Array; isCut: boolean }[];
  /** Some frames of the connection were not stored. */
  hasGap: boolean;
}

/**
 * A rule's match, put to requests as they were stored, which may be with parts cut off or hidden.
 * It is never given the secrets, so a right guess at one fares exactly as a wrong guess does.
 */
export class RecordedMatch {
  readonly problems: Problem[];
  private readonly compiled: CompiledMatch;

  constructor(
    match: Omit<Match, 'session'>,
    private readonly limits: Limits,
    private readonly services?: Services,
  ) {
    const site = new Site({ limits, secretVariables: new Set(), services }).at('match');
    this.compiled = compileMatch(match, site);
    // A misspelled field would pass for "it was not called". Each message of a stream may be matched by itself here.
    const method = services?.methods.get(this.compiled.path?.literal ?? '');
    const parts = method?.kind === 'client-stream' && Array.isArray(match.json) ? match.json : [match.json];
    for (const part of parts)
      if (method && part !== undefined) checkMessagePart(method, part, site.at('json'));
    this.problems = site.problems;
  }

  get readsBody(): boolean {
    return this.compiled.onBody.length > 0;
  }

  /** Whether the collection's gRPC definitions could bear on it. */
  get mayReadMessages(): boolean {
    const path = this.compiled.path?.literal;
    return this.readsBody && (path === undefined || looksLikeMethod(path));
  }

  /** The fields that ask for the value of a header which is never stored. */
  redactedFields(redactHeaders: string[]): Problem[] {
    const redacted = redactHeaders.map((name) => name.toLowerCase());
    const advice = (how: string): string =>
      `This header is masked before it is stored. ${how}, or take it out of redactHeaders.`;
    const inHeaders = this.compiled.onHead
      .filter(
        ({ field, expected }) =>
          redacted.some((name) => field === `headers.${name}`) && !asksForPresence(expected),
      )
      .map(({ field }) => ({ path: `match.${field}`, message: advice('Match it with "*" or null') }));
    const inConditions = this.compiled.headerReads
      .filter(({ header }) => redacted.includes(header))
      .map(({ header, path }) => ({ path, message: advice(`Ask only whether ${header} exists`) }));
    return [...inHeaders, ...inConditions];
  }

  /** With no `content`, only the head is judged. A stream has a finding for each message that the caller sent on it. */
  judge(request: RecordedRequest, content?: Uint8Array | SocketMessages): Finding[] {
    const { asList, each } = this.bodiesOf(request, content);
    if (asList && this.judgeOne(request, asList) === 'yes') return ['yes'];
    const findings = each.map((body) => this.judgeOne(request, body));
    return asList && findings.every((finding) => finding === 'no')
      ? [this.judgeOne(request, asList)]
      : findings;
  }

  /** Of a stream, that of the message which comes closest. */
  miss(request: RecordedRequest, content?: Uint8Array | SocketMessages): Miss | undefined {
    const { asList, each } = this.bodiesOf(request, content);
    const misses = [...(asList ? [asList] : []), ...each.slice(-MAX_NEAR_MESSAGES)].map((body) => {
      const call = callOf(request, body);
      return missOf(
        this.conditions(body).filter((one) => findingOf(one, call, request.detail) !== 'yes'),
        call,
      );
    });
    return misses.every((miss) => miss !== undefined) ? closest(misses)[0] : undefined;
  }

  private judgeOne(request: RecordedRequest, body: Body | undefined): Finding {
    const call = callOf(request, body);
    let finding: Finding = 'yes';
    for (const condition of this.conditions(body)) {
      const one = findingOf(condition, call, request.detail);
      if (one === 'no') return one;
      if (one !== 'yes') finding = one;
    }
    return finding;
  }

  private bodiesOf(
    request: RecordedRequest,
    content: Uint8Array | SocketMessages | undefined,
  ): { asList?: Body; each: (Body | undefined)[] } {
    const { jsonDepth } = this.limits;
    if (!content || !this.readsBody) return { each: [undefined] };
    if ('messages' in content) {
      const each = content.messages.map(({ data, isCut }) => {
        const isMasked = new TextDecoder().decode(data).includes(SECRET_MASK);
        return new Body(data, '', jsonDepth, isCut ? 'truncated' : isMasked ? 'masked' : undefined);
      });
      return { each: content.hasGap ? [...each, unreadableBody('truncated')] : each };
    }
    const { detail } = request;
    const rpc = recordedRpc(request, this.services);
    // What a stream that is still open has said so far is all that it has said.
    const isOpenStream = rpc?.method?.kind === 'two-way' && detail.requestUnfinished;
    const doubt = doubtAboutBody(isOpenStream ? { ...detail, requestUnfinished: undefined } : detail);
    if (rpc?.method || rpc?.protocol === 'grpc') return recordedMessages(rpc, content, doubt);
    return {
      each: [new Body(content, headerValue(detail.requestHeaders, 'content-type') ?? '', jsonDepth, doubt)],
    };
  }

  private conditions(body: Body | undefined): Condition[] {
    return body ? [...this.compiled.onHead, ...this.compiled.onBody] : this.compiled.onHead;
  }
}

function callOf(
  { method, path, direction, timestamp, detail }: RecordedRequest,
  body: Body | undefined,
): Call {
  const { search, requestHeaders: headers, target = '' } = detail;
  const call = new Call({
    method,
    pathAndQuery: path + search,
    headers,
    direction,
    target: tryUrl(target) ? parseTarget(target) : undefined,
    atMs: timestamp.getTime(),
  });
  call.masks = { url: detail.urlMasked ?? false, headers: detail.headersMasked ?? [] };
  call.body = body;
  return call;
}

function doubtAboutBody(detail: TrafficDetail): Doubt | undefined {
  if (detail.requestUndecoded) return 'unreadable';
  if (detail.requestTruncated ?? detail.requestUnfinished) return 'truncated';
  return detail.requestMasked && 'masked';
}

function asksForPresence(expected: JsonValue): boolean {
  return expected === null || expected === '*';
}

function findingOf(condition: Condition, call: Call, detail: TrafficDetail): Finding {
  const { field, expected } = condition;
  if (condition.judge) return judged(condition, call);
  const actual = asksForPresence(expected) ? '' : (condition.actual(call) ?? '');
  const header = /^headers\.(.*)/.exec(field)?.[1];
  if (header !== undefined && actual.includes(REDACTED)) return 'masked';
  if (condition.holds(call)) return 'yes';
  const wasMasked = header === undefined ? detail.urlMasked : detail.headersMasked?.includes(header);
  if (!wasMasked || !actual.includes(SECRET_MASK)) return 'no';
  return mayStartAlike(field, actual, expected) ? 'masked' : 'no';
}

function judged(condition: Condition, call: Call): Finding {
  try {
    const truth = condition.judge?.(call) ?? false;
    if (typeof truth === 'boolean') return truth ? 'yes' : 'no';
    const fields = truth === 'masked' && condition.field === 'json' ? call.body?.fields : undefined;
    return fields && !mayContain(fields, condition.expected, call.budget) ? 'no' : truth;
  } catch (error) {
    // Too deep or too wide to be read.
    if (error instanceof Refusal) return 'truncated';
    throw error;
  }
}
