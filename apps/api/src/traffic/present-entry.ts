import { STATUS_CODES } from 'node:http';
import {
  type Direction,
  type Services,
  type TrafficDetail,
  describeRpc,
  recordedCode,
  headerMapOf,
  headerPairsOf,
  trafficDetailSchema,
} from '@understudy/core';
import {
  type TrafficEntry,
  type TrafficSummary,
  directionSchema,
  protocolSchema,
} from '@understudy/core/api';
import type { Traffic } from '../generated/prisma/client';

export const MOCKING_ACTIONS = ['mock', 'map-local', 'llm', 'grpc', 'websocket'];

export type EntryRow = Omit<Traffic, 'collectionId' | 'requestBody' | 'responseBody' | 'responseBodyHash'> & {
  sessionName: string;
};

/** An entry as it is stored, less its bodies. */
export type StoredEntry = Omit<EntryRow, 'detail' | 'direction'> & {
  detail: TrafficDetail;
  direction: Direction;
};

export interface Bodies {
  request: Buffer;
  response: Buffer;
}

const NO_TIMINGS = {
  dns: null,
  connect: null,
  tls: null,
  send: null,
  wait: null,
  receive: null,
  injected: null,
  paused: null,
};

export function parseEntry(row: EntryRow): StoredEntry {
  return {
    ...row,
    direction: directionSchema.parse(row.direction),
    detail: trafficDetailSchema.parse(JSON.parse(row.detail)),
  };
}

export function urlOf({ path, detail: { target = '', search } }: StoredEntry): string {
  return target.replace(/\/$/, '') + path + search;
}

export function presentSummary(entry: StoredEntry): TrafficSummary {
  const { detail, status, action } = entry;
  const { error } = detail;
  return {
    id: entry.id,
    seq: Number(entry.seq),
    sessionId: entry.sessionId,
    sessionName: entry.sessionName,
    timestamp: entry.timestamp.getTime(),
    direction: entry.direction,
    method: entry.method,
    url: urlOf(entry),
    protocol: protocolSchema.parse(entry.protocol),
    httpVersion: detail.httpVersion,
    host: entry.host,
    path: entry.path,
    requestHeaders: headerMapOf(detail.requestHeaders),
    requestBodySize: detail.requestBodySize,
    status,
    statusText: status === null ? null : (detail.statusText ?? STATUS_CODES[status] ?? ''),
    grpcStatus: recordedCode(detail) ?? null,
    responseHeaders: headerMapOf(detail.responseHeaders ?? []),
    responseBodySize: Number(entry.responseBodySize),
    contentType: entry.contentType,
    duration: entry.duration,
    error: error ? error.message + (error.cause ? ` (${error.cause})` : '') : null,
    errorCode: error?.code ?? null,
    isComplete: entry.duration !== null,
    isMocked: detail.mockedAtBreakpoint ?? MOCKING_ACTIONS.includes(action ?? ''),
    isBreakpointed: detail.isBreakpointed ?? false,
    isTruncated: detail.requestTruncated ?? detail.responseTruncated ?? false,
    ruleId: entry.ruleId,
    ruleVersion: detail.ruleVersion ?? null,
    action,
    modifiers: detail.modifiers ?? [],
    replayOf: detail.replayOf ?? null,
    timings: { ...NO_TIMINGS, ...detail.timings },
    tls: detail.tls ?? null,
  };
}

export function presentEntry(
  entry: StoredEntry,
  { request, response }: Bodies,
  services: Services | undefined,
): TrafficEntry {
  const { detail } = entry;
  return {
    ...presentSummary(entry),
    requestBody: request.toString('base64') || null,
    responseBody: response.toString('base64') || null,
    isRequestTruncated: detail.requestTruncated ?? false,
    isResponseTruncated: detail.responseTruncated ?? false,
    rawRequestHeaders: headerPairsOf(detail.requestHeaders),
    rawResponseHeaders: headerPairsOf(detail.responseHeaders ?? []),
    rawResponseTrailers: headerPairsOf(detail.responseTrailers ?? []),
    grpc: describeRpc(entry, { request, response }, services),
    upstreamHttpVersion: detail.upstreamHttpVersion ?? null,
  };
}
