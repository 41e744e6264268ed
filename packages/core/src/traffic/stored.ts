// What the gateway stores as JSON, and the API reads. Stored text must stay readable: add only optional fields.
import { z } from 'zod';

/** Stands for the value of a header that is named in `redactHeaders`. */
export const REDACTED = '[redacted]';

/** Anything shorter would be found all over, and is no secret. */
export const MIN_SECRET_LENGTH = 4;

/** A secret variable is overwritten with an asterisk for each character, so with this at least. */
export const SECRET_MASK = '*'.repeat(MIN_SECRET_LENGTH);

export const DEFAULT_SESSION = 'default';

/** Every collection has the default session, so its id is known before it has a row. */
export function defaultSessionId(collectionId: string): string {
  return collectionId.replace(/^col_/, 'ses_');
}

/** Names and values in turn. */
const headerList = z.array(z.string()).readonly();
const phaseMs = z.number().nullable();

export const timingsSchema = z
  .object({
    dns: phaseMs,
    connect: phaseMs,
    tls: phaseMs,
    send: phaseMs,
    wait: phaseMs,
    receive: phaseMs,
    injected: phaseMs.describe('Latency, delays, floors and throttling'),
    paused: phaseMs.describe('At breakpoints'),
  })
  .describe('In milliseconds; null for a phase that did not happen');
export type Timings = z.infer<typeof timingsSchema>;

export const tlsDetailSchema = z.object({
  version: z.string().nullable(),
  cipher: z.string(),
  authorized: z.boolean().describe("Whether the upstream's certificate is trusted"),
  chain: z.array(
    z.object({
      subject: z.string(),
      issuer: z.string(),
      altNames: z.array(z.string()),
      validFrom: z.number(),
      validTo: z.number(),
      serialNumber: z.string(),
      fingerprint256: z.string(),
    }),
  ),
});
export type TlsDetail = z.infer<typeof tlsDetailSchema>;

export const appliedRuleSchema = z.object({ ruleId: z.string(), ruleVersion: z.int(), action: z.string() });

/** The part of a traffic entry that nothing is filtered or sorted by. */
export const trafficDetailSchema = z.object({
  /** The base URL that the path is below, when there is one. */
  target: z.string().optional(),
  /** Empty, or from the `?` on. */
  search: z.string(),
  httpVersion: z.string(),
  requestHeaders: headerList,
  requestBodySize: z.number(),
  statusText: z.string().optional(),
  responseHeaders: headerList.optional(),
  responseTrailers: headerList.optional(),
  /** Set where a gRPC call's status is in its body. */
  grpcStatus: z.int().optional(),
  /** Set where it is not the caller's. */
  upstreamHttpVersion: z.string().optional(),
  error: z.object({ code: z.string(), message: z.string(), cause: z.string().optional() }).optional(),
  ruleVersion: z.int().optional(),
  modifiers: z.array(appliedRuleSchema).optional(),
  isBreakpointed: z.literal(true).optional(),
  mockedAtBreakpoint: z.literal(true).optional(),
  /** The stored body is only the start of what was sent. */
  requestTruncated: z.literal(true).optional(),
  responseTruncated: z.literal(true).optional(),
  /** The body's compression is unknown or damaged, so what is stored is not its content. */
  requestUndecoded: z.literal(true).optional(),
  responseUndecoded: z.literal(true).optional(),
  /** What a rewritten `Location` starts with: the collection's URL as the caller addressed it. */
  redirectBase: z.string().optional(),
  /** The request's body was still arriving. */
  requestUnfinished: z.literal(true).optional(),
  /** A secret variable was overwritten with asterisks, in the request or in the response. */
  requestMasked: z.literal(true).optional(),
  responseMasked: z.literal(true).optional(),
  /** The same, in the request's path or query, and in the request's headers of these names. */
  urlMasked: z.literal(true).optional(),
  headersMasked: z.array(z.string()).optional(),
  /** The id of the entry that this one is a replay of. */
  replayOf: z.string().optional(),
  timings: timingsSchema.partial().optional(),
  tls: tlsDetailSchema.optional(),
  /** For a body of unstated length that came in pieces: when each went out, after arrival, and its size. */
  chunks: z.array(z.tuple([z.number(), z.number()])).optional(),
});
export type TrafficDetail = z.infer<typeof trafficDetailSchema>;

/** A paused exchange, less its bodies. */
export const hitDetailSchema = z.object({
  method: z.string(),
  url: z.string(),
  session: z.string(),
  requestHeaders: headerList,
  status: z.int().optional(),
  statusText: z.string().optional(),
  responseHeaders: headerList.optional(),
});
export type HitDetail = z.infer<typeof hitDetailSchema>;

/** A strict session lists this many of the calls that no rule answered, and counts them all. */
export const MAX_UNMATCHED_CALLS = 20;

export const unmatchedCallSchema = z.object({
  method: z.string(),
  path: z.string(),
  message: z.string().describe('What the caller was told'),
});
export type UnmatchedCall = z.infer<typeof unmatchedCallSchema>;
