import { isUtf8 } from 'node:buffer';
import {
  type TrafficSummary,
  expectationSchema,
  idSchema,
  recordingOptionsSchema,
  socketPushSchema,
  trafficFiltersSchema,
} from '@understudy/core/api';
import { z } from 'zod';
import { openCollection } from '../remote';
import { collectionField, pageFields, tool } from './tool';

function lineOf(entry: TrafficSummary): object {
  const { id, timestamp, sessionName, method, url, status, duration, action, ruleId, error } = entry;
  return {
    id,
    timestamp,
    session: sessionName,
    method,
    url,
    status,
    ...(entry.grpcStatus !== null && { grpcStatus: entry.grpcStatus }),
    durationMs: duration,
    action,
    ruleId,
    error,
  };
}

function messageOf(headers: object, base64: string | null, bytes: number, isTruncated: boolean): object {
  const body = Buffer.from(base64 ?? '', 'base64');
  // A cut can fall inside a character, and the rest is still text.
  const isText = isUtf8(body) || (isTruncated && !body.includes(0));
  return { headers, bytes, isTruncated, ...(isText ? { body: body.toString() } : { isBinary: true }) };
}

export const trafficTools = [
  tool('list_traffic', {
    title: 'List traffic',
    description:
      'Lists the requests that a collection received, newest first, with the status and the rule that answered. All filters given must hold. get_traffic_entry has the headers and bodies.',
    effect: 'reads',
    input: trafficFiltersSchema
      .omit({ since: true, until: true, afterSeq: true })
      .extend({ collection: collectionField, ...pageFields }),
    async run({ collection, ...query }) {
      const { api, at } = await openCollection(collection);
      const { items, ...page } = await api.traffic.list({ ...at, query });
      return { ...page, items: items.map(lineOf) };
    },
  }),

  tool('get_traffic_entry', {
    title: 'Get a traffic entry',
    description:
      'Gives one request and its response, with headers, and bodies as text. Credentials are masked, long bodies are cut, and binary ones are left out.',
    effect: 'reads',
    input: z.strictObject({ collection: collectionField, id: idSchema.describe('From list_traffic') }),
    async run({ collection, id }) {
      const { api, at } = await openCollection(collection);
      const entry = await api.traffic.get({ ...at, id });
      const { requestHeaders, requestBody, requestBodySize, isRequestTruncated } = entry;
      const { responseHeaders, responseBody, responseBodySize, isResponseTruncated } = entry;
      return {
        ...lineOf(entry),
        modifiers: entry.modifiers,
        timingsMs: entry.timings,
        ...(entry.grpc && { grpc: entry.grpc }),
        request: messageOf(requestHeaders, requestBody, requestBodySize, isRequestTruncated),
        response: messageOf(responseHeaders, responseBody, responseBodySize, isResponseTruncated),
      };
    },
  }),

  tool('record_mocks', {
    title: 'Record mocks',
    description:
      "Turns a session's proxied traffic into mocks that answer equal requests again. Times, UUIDs and nonces match any value of their form, and tokens are masked; `notes` lists them.",
    effect: 'adds',
    input: recordingOptionsSchema.extend({
      collection: collectionField,
      session: z.string(),
      dryRun: z.boolean().optional(),
    }),
    async run({ collection, ...body }) {
      const { api, at } = await openCollection(collection);
      const { items, ...rest } = await api.recordings.toRules({
        ...at,
        body: { ...body, matching: 'exact' },
      });
      return { ...rest, items: items.map(({ id, name }) => ({ id, name })) };
    },
  }),
  tool('send_to_sockets', {
    title: 'Send to WebSockets',
    description:
      'Sends one message on the open WebSockets that `websocket` rules mock. `sent` is how many there were.',
    effect: 'adds',
    input: socketPushSchema.safeExtend({ collection: collectionField }),
    async run({ collection, ...body }) {
      const { api, at } = await openCollection(collection);
      return api.sockets.send({ ...at, body });
    },
  }),

  tool('verify', {
    title: 'Verify calls',
    description:
      'Checks how many requests that fit `match` a session has received: exactly `count`, or `atLeast` and `atMost`. Read `ok`: a check that fails is not an error. When too few match, `nearMisses` has the closest requests, each with the field that failed.',
    effect: 'reads',
    input: expectationSchema.safeExtend({ collection: collectionField }),
    async run({ collection, ...body }) {
      const { api, at } = await openCollection(collection);
      return api.traffic.verify({ ...at, body });
    },
  }),
];
