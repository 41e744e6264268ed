import { STATUS_CODES } from 'node:http';
import { headerMapOf, hitDetailSchema } from '@understudy/core';
import { type Hit, type HitWith, hitSchema } from '@understudy/core/api';
import type { BreakpointHit as HitRow } from '../../generated/prisma/client';

export const phaseSchema = hitSchema.shape.type;

export function presentHit(row: Omit<HitRow, 'resolution'>): HitWith<Uint8Array> {
  const { method, url, session, status, ...detail } = hitDetailSchema.parse(JSON.parse(row.detail));
  return {
    id: row.id,
    breakpointId: row.breakpointId,
    trafficId: row.trafficId,
    type: phaseSchema.parse(row.type),
    timestamp: row.createdAt.getTime(),
    expiresAt: row.expiresAt.getTime(),
    session,
    method,
    url,
    requestHeaders: headerMapOf(detail.requestHeaders),
    requestBody: unlessEmpty(row.requestBody),
    ...(status !== undefined && {
      status,
      statusText: detail.statusText ?? STATUS_CODES[status] ?? '',
      responseHeaders: headerMapOf(detail.responseHeaders ?? []),
      responseBody: unlessEmpty(row.responseBody),
    }),
  };
}

export function inBase64({ requestBody, responseBody, ...hit }: HitWith<Uint8Array>): Hit {
  const encode = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');
  return {
    ...hit,
    requestBody: requestBody && encode(requestBody),
    responseBody: responseBody && encode(responseBody),
  };
}

function unlessEmpty(bytes: Uint8Array | null): Uint8Array | null {
  return bytes?.length ? bytes : null;
}
