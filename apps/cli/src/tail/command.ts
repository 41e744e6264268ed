import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, createClient } from '@understudy/client';
import { STATUS_NAMES } from '@understudy/core';
import { type TrafficSummary, trafficSummarySchema } from '@understudy/core/api';
import { Command } from 'commander';
import { LRUCache } from 'lru-cache';
import {
  type RemoteCollection,
  collectionOption,
  jsonOption,
  openCollection,
  printJson,
  printable,
} from '../remote';

interface Options {
  collection?: string;
  session?: string;
  json?: true;
}

const RECONNECT_MS = 1000;

export const tailCommand = new Command('tail')
  .description("print a collection's recent calls, and then each new one as it ends")
  .addOption(collectionOption())
  .option('--session <name>', 'only the calls of this session, which need not exist yet')
  .addOption(jsonOption())
  .action(async (options: Options) => {
    const remote = await openCollection(options.collection);
    process.stdout.on('error', () => process.exit(0));
    // An entry comes again whenever it changes, and may after a reconnection.
    const printed = new LRUCache<string, true>({ max: 10_000 });
    const session = options.session?.toLowerCase();
    for await (const entry of follow(remote)) {
      if (!entry.isComplete || printed.has(entry.id) || (session ?? entry.sessionName) !== entry.sessionName)
        continue;
      printed.set(entry.id, true);
      if (options.json) printJson(entry);
      else console.log(lineFor(entry));
    }
  });

/** Goes on through lost connections, from where it was. It ends only if the API refuses. */
async function* follow({ connection, at }: RemoteCollection): AsyncGenerator<TrafficSummary> {
  const headers: Record<string, string> = {};
  for (let connected = true; ;) {
    try {
      const { body } = await createClient({ ...connection, headers }).events.stream(at);
      connected = true;
      let event = '';
      for await (const line of createInterface({ input: Readable.from(body ?? []) })) {
        const [, field, value = ''] = /^(event|id|data): (.*)$/s.exec(line) ?? [];
        if (field === 'event') event = value;
        else if (field === 'id') headers['last-event-id'] = value;
        else if (field === 'data' && event === 'request') yield trafficSummarySchema.parse(JSON.parse(value));
        else if (field === 'data' && value.includes('"traffic:skipped"'))
          console.error('Calls came too fast; some are left out.');
      }
    } catch (error) {
      if (error instanceof ApiError && error.status >= 400 && error.status < 500) throw error;
    }
    if (connected) console.error('The connection was lost. Trying again…');
    connected = false;
    await sleep(RECONNECT_MS);
  }
}

function lineFor({
  timestamp,
  direction,
  method,
  status,
  grpcStatus,
  url,
  duration,
  action,
  errorCode,
}: TrafficSummary): string {
  const columns = [
    new Date(timestamp).toTimeString().slice(0, 8),
    direction.toUpperCase().padEnd(3),
    method.padEnd(7),
    String(status ?? '---'),
    `${Math.round(duration ?? 0)} ms`.padStart(8),
    (action ?? '-').padEnd(10),
    url,
    errorCode ?? (grpcStatus ? `gRPC ${STATUS_NAMES[grpcStatus] ?? grpcStatus}` : ''),
  ];
  return printable(columns.join('  ').trimEnd());
}
