import { type Problem, Refusal } from '../errors';
import { Body } from '../http/body';
import { Call, type Direction } from '../http/call';
import { headerValue } from '../http/headers';
import { parseTarget } from '../http/target';
import { tryUrl } from '../http/url';
import type { JsonValue } from '../json/value';
import type { Limits } from '../limits';
import { type CompiledMatch, type Condition, compileMatch } from '../match/compile-match';
import type { Match } from '../match/schema';
import { Site } from '../rules/site';
import { mayContain, mayStartAlike } from './masked';
import { type Miss, missOf } from './misses';
import { REDACTED, SECRET_MASK, type TrafficDetail } from './stored';

export interface RecordedRequest {
  method: string;
  path: string;
  direction: Direction;
  detail: TrafficDetail;
}

/** Yes, no, or why the record cannot tell. */
export type Finding = 'yes' | 'no' | 'truncated' | 'masked';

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
  ) {
    const site = new Site({ limits, secretVariables: new Set() }).at('match');
    this.compiled = compileMatch(match, site);
    this.problems = site.problems;
  }

  get readsBody(): boolean {
    return this.compiled.onBody.length > 0;
  }

  /** The fields that ask for the value of a header which is never stored. */
  redactedFields(redactHeaders: string[]): Problem[] {
    const redacted = redactHeaders.map((name) => `headers.${name.toLowerCase()}`);
    const message =
      'This header is masked before it is stored. Match it with "*" or null, or take it out of redactHeaders.';
    return this.compiled.onHead
      .filter(({ field, expected }) => redacted.includes(field) && !asksForPresence(expected))
      .map(({ field }) => ({ path: `match.${field}`, message }));
  }

  /** With no `body`, only the head is judged. */
  judge(request: RecordedRequest, body?: Uint8Array): Finding {
    const call = this.callOf(request, body);
    let finding: Finding = 'yes';
    for (const condition of this.conditions(body)) {
      const one = findingOf(condition, call, request.detail);
      if (one === 'no') return one;
      if (one !== 'yes') finding = one;
    }
    return finding;
  }

  miss(request: RecordedRequest, body?: Uint8Array): Miss | undefined {
    const call = this.callOf(request, body);
    const failed = this.conditions(body).filter((one) => findingOf(one, call, request.detail) !== 'yes');
    return missOf(failed, call);
  }

  private conditions(body: Uint8Array | undefined): Condition[] {
    return body ? [...this.compiled.onHead, ...this.compiled.onBody] : this.compiled.onHead;
  }

  private callOf({ method, path, direction, detail }: RecordedRequest, body: Uint8Array | undefined): Call {
    const { search, requestHeaders: headers, target = '' } = detail;
    const call = new Call({
      method,
      pathAndQuery: path + search,
      headers,
      direction,
      target: tryUrl(target) ? parseTarget(target) : undefined,
    });
    if (body) call.body = new Body(body, headerValue(headers, 'content-type') ?? '', this.limits.jsonDepth);
    return call;
  }
}

function asksForPresence(expected: JsonValue): boolean {
  return expected === null || expected === '*';
}

function findingOf(condition: Condition, call: Call, detail: TrafficDetail): Finding {
  const { field, expected } = condition;
  if (field === 'json' || field === 'bodyContains') return bodyFinding(condition, call, detail);
  const actual = asksForPresence(expected) ? '' : (condition.actual(call) ?? '');
  const header = /^headers\.(.*)/.exec(field)?.[1];
  if (header !== undefined && actual.includes(REDACTED)) return 'masked';
  if (condition.holds(call)) return 'yes';
  const wasMasked = header === undefined ? detail.urlMasked : detail.headersMasked?.includes(header);
  if (!wasMasked || !actual.includes(SECRET_MASK)) return 'no';
  return mayStartAlike(field, actual, expected) ? 'masked' : 'no';
}

function bodyFinding(condition: Condition, call: Call, detail: TrafficDetail): Finding {
  const isCut = detail.requestTruncated ?? detail.requestUnfinished;
  const isText = condition.field === 'bodyContains';
  // The start of a form is a form too, whose last value may be wrong.
  if (isCut) return isText && condition.holds(call) ? 'yes' : 'truncated';
  try {
    if (condition.holds(call)) return 'yes';
    if (!detail.requestMasked) return 'no';
    const fields = isText ? undefined : call.body?.fields;
    return !fields || mayContain(fields.value, condition.expected, fields.fromForm) ? 'masked' : 'no';
  } catch (error) {
    // Too deep or too wide to be read.
    if (error instanceof Refusal) return 'truncated';
    throw error;
  }
}
