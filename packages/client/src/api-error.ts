import { type Problem, isJson } from '@understudy/core';
import { errorBodySchema } from '@understudy/core/api';
import { z } from 'zod';
import type { Answer } from './types';

/** The flat API answers with the text alone. */
const flatErrorSchema = z.object({ error: z.string() });

/** A call that the API refused, or that did not reach it. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    /** The API's own, or `UNREACHABLE` with status 0, or `UNEXPECTED_REPLY` when something else answered. */
    readonly code: string,
    message: string,
    readonly status: number,
    readonly details: Problem[] = [],
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** For a call that cannot be sent at all. */
export function invalidInput(path: string, message: string): ApiError {
  return new ApiError('VALIDATION_FAILED', `${path}: ${message}`, 400, [{ path, message }]);
}

export function refusalIn(response: Answer): ApiError {
  const body: unknown = isJson(response.text) ? JSON.parse(response.text) : undefined;
  const error = errorBodySchema.safeParse(body).data?.error;
  if (error) return new ApiError(error.code, error.message, response.status, error.details);
  return unexpectedReply(response, flatErrorSchema.safeParse(body).data?.error);
}

export function unexpectedReply({ status, url }: Answer, message?: string): ApiError {
  return new ApiError(
    'UNEXPECTED_REPLY',
    message ?? `${url} answered ${status}, and not as Understudy's API does.`,
    status,
  );
}
