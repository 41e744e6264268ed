import { z } from 'zod';
import { idSchema, timeSchema } from './fields';
import { appliedRuleSchema, timingsSchema, tlsDetailSchema } from '../traffic/stored';
import { grpcCallSchema } from '../grpc/recorded-call';

export const directionSchema = z.enum(['in', 'out']);
export const protocolSchema = z.enum(['http', 'https', 'ws', 'wss']);

const headerMapSchema = z
  .record(z.string(), z.union([z.string(), z.array(z.string())]))
  .describe('By name in lower case, with a list for a name that repeats');
const headerPairsSchema = z
  .array(z.tuple([z.string(), z.string()]))
  .describe('Names and values, in the order and letter case in which they were sent');
const sizeSchema = z.int().describe('In bytes: decompressed, or as sent if the body is truncated');
const bodySchema = z.string().nullable().describe('Decompressed, in base64. Null when empty.');

export const trafficSummarySchema = z
  .object({
    id: idSchema,
    seq: z.int().describe('Rises within a collection, and may skip numbers'),
    sessionId: idSchema,
    sessionName: z.string(),
    timestamp: timeSchema,
    direction: directionSchema,
    method: z.string(),
    url: z.string().describe('The URL that the request stands for. With no target, a path and query.'),
    protocol: protocolSchema,
    httpVersion: z.string(),
    host: z.string(),
    path: z.string().describe('As rules see it: below the target, and without the query'),
    requestHeaders: headerMapSchema,
    requestBodySize: sizeSchema,
    status: z.int().nullable().describe('Null until an answer has begun'),
    statusText: z.string().nullable(),
    grpcStatus: z.int().nullable().describe("A gRPC call's, which can be an error under the status 200"),
    responseHeaders: headerMapSchema,
    responseBodySize: sizeSchema,
    contentType: z.string().nullable().describe("The response's, in lower case and with no parameters"),
    duration: z.number().nullable().describe('In milliseconds. Null until the exchange has ended.'),
    error: z.string().nullable(),
    errorCode: z.string().nullable().describe("A gateway's error code, `CALLER_LEFT` or `GATEWAY_STOPPED`"),
    isComplete: z.boolean().describe('The exchange has ended, with or without an error'),
    isMocked: z.boolean(),
    isBreakpointed: z.boolean(),
    isTruncated: z.boolean().describe('Only the start of one of the bodies was kept'),
    ruleId: idSchema.nullable(),
    ruleVersion: z.int().nullable(),
    action: z.string().nullable(),
    modifiers: z.array(appliedRuleSchema),
    replayOf: idSchema.nullable(),
    timings: timingsSchema,
    tls: tlsDetailSchema.nullable(),
  })
  .meta({ id: 'TrafficSummary' });
export type TrafficSummary = z.output<typeof trafficSummarySchema>;

export const trafficEntrySchema = trafficSummarySchema
  .extend({
    requestBody: bodySchema,
    responseBody: bodySchema,
    isRequestTruncated: z.boolean(),
    isResponseTruncated: z.boolean(),
    rawRequestHeaders: headerPairsSchema,
    rawResponseHeaders: headerPairsSchema,
    rawResponseTrailers: headerPairsSchema,
    grpc: grpcCallSchema.nullable().describe('For a call over gRPC, gRPC-Web or Connect'),
    upstreamHttpVersion: z
      .string()
      .nullable()
      .describe("Null unless an upstream spoke another than the caller's"),
  })
  .meta({ id: 'TrafficEntry' });
export type TrafficEntry = z.output<typeof trafficEntrySchema>;
