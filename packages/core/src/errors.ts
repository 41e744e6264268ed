/** Every error code that Understudy answers with, and its HTTP status. */
export const ERROR_STATUS = {
  // The gateway.
  BAD_REQUEST: 400,
  KEY_REQUIRED: 401,
  BLOCKED: 403,
  COLLECTION_NOT_FOUND: 404,
  NO_MATCHING_ROUTE: 404,
  FILE_NOT_FOUND: 404,
  PROXY_AUTH_REQUIRED: 407,
  TEMPLATE_FAILED: 500,
  SCHEMA_MISMATCH: 500,
  PROXY_ERROR: 502,
  TRANSFORM_FAILED: 502,
  BREAKPOINT_ABORTED: 503,
  COLLECTION_PAUSED: 503,
  DEADLINE_EXCEEDED: 504,
  LOOP_DETECTED: 508,

  // The admin API.
  VALIDATION_FAILED: 400,
  WEBHOOK_URL_NOT_ALLOWED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  UNSUPPORTED_MEDIA_TYPE: 415,
  RATE_LIMITED: 429,
  UNAVAILABLE: 503,

  // Both.
  BODY_TOO_LARGE: 413,
  INTERNAL_ERROR: 500,
  OVERLOADED: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** One thing wrong with an input. The path is dotted: `config.latency.minMs`, `rules.3.match`. */
export interface Problem {
  path: string;
  message: string;
}

interface RefusalOptions {
  details?: Problem[];
  retryAfterSeconds?: number;
  cause?: unknown;
}

/** A failure whose code and message are meant for the caller. The cause is for the log alone. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly details: Problem[] | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(
    readonly code: ErrorCode,
    message: string,
    { details, retryAfterSeconds, cause }: RefusalOptions = {},
  ) {
    super(message, { cause });
    this.details = details;
    this.retryAfterSeconds = retryAfterSeconds;
  }

  get status(): number {
    return ERROR_STATUS[this.code];
  }
}
