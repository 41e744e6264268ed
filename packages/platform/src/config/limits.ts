import { DEFAULT_LIMITS, type Limits } from '@understudy/core';
import { z } from 'zod';

const MIB = 1024 * 1024;

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

/** `bodyBytes` is set by UNDERSTUDY_MAX_BODY_BYTES, and so on, within these bounds. */
const BOUNDS: Record<keyof Limits, [min: number, max: number]> = {
  bodyBytes: [1, 256 * MIB],
  mockBodyBytes: [1, 64 * MIB],
  importBytes: [1, 256 * MIB],
  jsonDepth: [10, 1000],
  rules: [1, 1_000_000],
  webhooks: [1, 1000],
  requestsPerSecond: [1, 10_000_000],
  heldRequests: [1, 1_000_000],
  pausedRequests: [1, 10_000],
  sessions: [1, 100_000],
  captureBufferBytes: [65_536, 16_384 * MIB],
  trafficEntries: [1, 1_000_000_000],
  idleConnections: [1, 100_000],
  certificates: [1, 100_000],
};

function variableOf(limit: string): string {
  return `UNDERSTUDY_MAX_${limit.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}

export const limitVariables = z.object(
  Object.fromEntries(
    Object.entries(BOUNDS).map(([limit, bounds]) => [variableOf(limit), wholeNumber(...bounds).optional()]),
  ),
);

export function limitsIn(variables: z.output<typeof limitVariables>): Limits {
  const given = Object.entries(DEFAULT_LIMITS).map(
    ([limit, usual]: [string, number]) => [limit, variables[variableOf(limit)] ?? usual] as const,
  );
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}
