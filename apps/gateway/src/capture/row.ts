import { type TrafficDetail, essenceOf, headerValue, splitQuery } from '@understudy/core';
import type { SessionRef } from './session-ref';
import { type StoredBody, sharedBody, storedBody } from './stored-body';
import type { Trace } from './trace';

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
    const [path, search] = splitQuery(masking.text(request.pathAndQuery));
    const type = headerValue(headers, 'content-type');
    const detail = detailOf(trace, search, sent, answered);
    if (requestUnfinished) detail.requestUnfinished = true;
    return {
      id: trace.id,
      session: trace.session,
      replaces,
      timestamp: trace.timestamp,
      direction: request.direction,
      protocol: request.target?.secure ? 'https' : 'http',
      method: request.method,
      host: request.target?.authority ?? headerValue(request.headers, 'host') ?? '',
      path: path || '/',
      status: response?.status,
      contentType: type === undefined ? undefined : essenceOf(type).slice(0, MAX_TYPE_LENGTH),
      duration: durationMs === undefined ? undefined : Math.round(durationMs * 1000) / 1000,
      ruleId: trace.answer?.ruleId,
      action: trace.answer?.action,
      detail: JSON.stringify(detail),
      requestBody: sent,
      responseBody: answered,
    };
  };

  const sent = storedBody(trace.requestBody, request.headers, masking, limit);
  const answered = trace.sharedBody
    ? sharedBody(trace.sharedBody, headers, masking, limit)
    : storedBody(trace.responseBody, headers, masking, limit);
  if (!(sent instanceof Promise || answered instanceof Promise)) return assemble(sent, answered);
  return Promise.all([sent, answered]).then((bodies) => assemble(...bodies));
}

function detailOf(trace: Trace, search: string, sent: StoredBody, answered: StoredBody): TrafficDetail {
  const { masking, request, response, error, chunks } = trace;
  const { target } = request;
  const detail: TrafficDetail = {
    target: target && masking.text(target.origin + target.basePath),
    search,
    httpVersion: trace.httpVersion,
    requestHeaders: masking.headers(request.headers),
    requestBodySize: sent.size,
    statusText: response?.statusText,
    responseHeaders: response && masking.headers(response.headers),
    ruleVersion: trace.answer?.ruleVersion,
    modifiers: trace.modifiers,
    timings: trace.timings,
    tls: trace.tls,
  };
  if (error) detail.error = { ...error, cause: error.cause && masking.text(error.cause) };
  if (trace.isBreakpointed) detail.isBreakpointed = true;
  if (trace.mockedAtBreakpoint) detail.mockedAtBreakpoint = true;
  if (sent.truncated) detail.requestTruncated = true;
  if (answered.truncated) detail.responseTruncated = true;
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
