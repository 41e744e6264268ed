import {
  type CallHead,
  type HeaderList,
  REDACTED,
  type TrafficDetail,
  codeInBody,
  essenceOf,
  headerValue,
  splitQuery,
} from '@understudy/core';
import type { SessionRef } from '../traces/session-ref';
import { type StoredBody, sharedBody, storedBody } from './stored-body';
import type { Trace } from '../traces/trace';

/** A trace at one moment, as the `traffic` table holds it. */
export interface Row {
  id: string;
  session: SessionRef;
  /** It takes the place of an earlier state of the same entry. */
  replaces: boolean;
  timestamp: number;
  direction: string;
  protocol: string;
  method: string;
  host: string;
  path: string;
  status: number | undefined;
  contentType: string | undefined;
  duration: number | undefined;
  ruleId: string | undefined;
  action: string | undefined;
  detail: string;
  requestBody: StoredBody;
  responseBody: StoredBody;
}

const NO_HEADERS: string[] = [];
const MAX_TYPE_LENGTH = 200;

/** Gives a promise only when a body has to be decompressed. */
export function rowOf(trace: Trace, limit: number): Row | Promise<Row> {
  const { masking, request, response } = trace;
  const headers = response?.headers ?? NO_HEADERS;
  const replaces = trace.wasStored;
  // Taken before any wait, so that the row describes one moment.
  const { durationMs, requestUnfinished } = trace;
  const assemble = (sent: StoredBody, answered: StoredBody): Row => {
    const pathAndQuery = masking.text(request.pathAndQuery);
    const [path, search] = splitQuery(pathAndQuery);
    const type = headerValue(headers, 'content-type');
    const detail = detailOf(trace, search, sent, answered);
    if (pathAndQuery !== request.pathAndQuery) detail.urlMasked = true;
    if (type !== undefined && request.method === 'POST') detail.grpcStatus = codeInBody(type, answered.bytes);
    if (requestUnfinished) detail.requestUnfinished = true;
    return {
      id: trace.id,
      session: trace.session,
      replaces,
      timestamp: trace.timestamp,
      direction: request.direction,
      protocol: protocolOf(request),
      method: request.method,
      host: masking
        .text(request.target?.authority ?? headerValue(request.headers, 'host') ?? '')
        .toLowerCase(),
      path: path || '/',
      status: response?.status,
      contentType: type === undefined ? undefined : essenceOf(masking.text(type)).slice(0, MAX_TYPE_LENGTH),
      duration: durationMs === undefined ? undefined : Math.round(durationMs * 1000) / 1000,
      ruleId: trace.answer?.ruleId,
      action: trace.answer?.action,
      detail: JSON.stringify(detail),
      requestBody: sent,
      responseBody: answered,
    };
  };

  const sent = storedBody(trace.requestBody, request.headers, masking, limit, requestUnfinished);
  const answered = trace.sharedBody
    ? sharedBody(trace.sharedBody, headers, masking, limit)
    : storedBody(trace.responseBody, headers, masking, limit, durationMs === undefined || !!trace.error);
  if (!(sent instanceof Promise || answered instanceof Promise)) return assemble(sent, answered);
  return Promise.all([sent, answered]).then((bodies) => assemble(...bodies));
}

function protocolOf({ target, headers }: CallHead): string {
  const plain = headerValue(headers, 'upgrade')?.toLowerCase() === 'websocket' ? 'ws' : 'http';
  return target?.secure ? `${plain}s` : plain;
}

function detailOf(trace: Trace, search: string, sent: StoredBody, answered: StoredBody): TrafficDetail {
  const { masking, request, response, error, chunks } = trace;
  const { target } = request;
  const requestHeaders = masking.headers(request.headers);
  const detail: TrafficDetail = {
    target: target && masking.text(target.origin + target.basePath),
    search,
    httpVersion: trace.httpVersion,
    requestHeaders,
    requestBodySize: sent.size,
    statusText: response?.statusText && masking.text(response.statusText),
    responseHeaders: response && masking.headers(response.headers),
    responseTrailers: trace.responseTrailers && masking.headers(trace.responseTrailers),
    upstreamHttpVersion: trace.upstreamHttpVersion,
    ruleVersion: trace.answer?.ruleVersion,
    modifiers: trace.modifiers,
    timings: trace.timings,
    tls: trace.tls,
    replayOf: trace.replayOf,
    redirectBase: trace.redirectBase && masking.text(trace.redirectBase),
    headersMasked: namesWithSecrets(request.headers, requestHeaders),
  };
  if (error)
    detail.error = {
      code: error.code,
      message: masking.text(error.message),
      cause: error.cause && masking.text(error.cause),
    };
  if (trace.isBreakpointed) detail.isBreakpointed = true;
  if (trace.mockedAtBreakpoint) detail.mockedAtBreakpoint = true;
  if (sent.truncated) detail.requestTruncated = true;
  if (answered.truncated) detail.responseTruncated = true;
  if (sent.undecoded) detail.requestUndecoded = true;
  if (answered.undecoded) detail.responseUndecoded = true;
  if (sent.masked) detail.requestMasked = true;
  if (answered.masked) detail.responseMasked = true;
  if (
    chunks &&
    response &&
    ['content-length', 'content-encoding'].every((name) => !headerValue(response.headers, name))
  ) {
    detail.chunks = chunks;
  }
  return detail;
}

function namesWithSecrets(sent: HeaderList, stored: HeaderList): string[] | undefined {
  if (sent === stored) return undefined;
  const names = sent.filter(
    (_, at) => at % 2 === 0 && stored[at + 1] !== sent[at + 1] && stored[at + 1] !== REDACTED,
  );
  return names.length > 0 ? names.map((name) => name.toLowerCase()) : undefined;
}
