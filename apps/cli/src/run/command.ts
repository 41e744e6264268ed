import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApiError } from '@understudy/client';
import { bindProxy } from '@understudy/client/bind';
import { stringifyJson } from '@understudy/core';
import { messageOf } from '@understudy/platform/config';
import { Command } from 'commander';
import { CommandError, type RemoteCollection, collectionOption, openCollection } from '../remote';
import { runChild } from './child';
import { interceptedEnvironment } from './environment';
import { LogShipper } from './log-shipper';
import { type Calls, describeSummary, summarize } from './summary';
import type { Cassette } from '@understudy/client/cassette';
import { type RecordingFlags, recordingOptionsOf, withRecordingFlags } from '../record/options';
import { closeCassette, openCassette } from './cassette';

interface Options extends RecordingFlags {
  cassette?: string;
  collection?: string;
  session?: string;
  seed?: string;
  json?: true;
}

const PATIENCE_MS = 10_000;

export const runCommand = withRecordingFlags(
  new Command('run')
    .description('run a program in a session, with its HTTP and HTTPS sent through the gateway')
    .argument('<command...>', 'the program and its arguments, after --')
    .addOption(collectionOption())
    .option('--session <name>', 'a session that exists, or the name of a new one')
    .option('--seed <seed>', "the session's seed, so that all that is random can be replayed")
    .option('--json', 'print the summary of calls as JSON; like the text, it goes to standard error')
    .option(
      '--cassette <file>',
      'replay the calls in this file, and fail on any other; if there is none, record it',
    ),
)
  .passThroughOptions()
  .action(async (command: string[], options: Options) => {
    if (options.cassette === undefined && Object.values(recordingOptionsOf(options)).some(Boolean)) {
      throw new CommandError(
        '--ignore, --pin, --redact, --keep-tokens, --keep-cookies and --include-mocked are for --cassette.',
      );
    }
    const cassette = options.cassette === undefined ? undefined : await openCassette(options.cassette);
    const remote = await openCollection(options.collection);
    const { api, at, collection, connection } = remote;
    if (!collection.proxyUrl) throw new CommandError('A read-only token cannot use the forward proxy.');
    const authority = await (await api.authority.certificate({ org: at.org })).text();
    const session = await openSession(remote, options, cassette);
    const [earlier] =
      options.session === undefined
        ? []
        : (await api.traffic.list({ ...at, query: { session, limit: 1 } })).items;
    const proxy = new URL(collection.proxyUrl);
    proxy.username += `--${session}`;
    const logs = new LogShipper(
      (lines) =>
        api.logs.add({ ...at, body: { session, lines } }, { signal: AbortSignal.timeout(PATIENCE_MS) }),
      proxy.password,
    );
    const proxyUrl = proxy.href.replace(/\/$/, '');
    const localProxy = await bindProxy(proxyUrl);
    localProxy.unref();
    const folder = mkdtempSync(join(tmpdir(), 'understudy-run-'));
    let exitCode: number;
    try {
      const env = interceptedEnvironment(
        { proxyUrl, localProxy, authority, apiUrl: connection.url, session },
        folder,
      );
      exitCode = await runChild(command, env, logs);
    } finally {
      rmSync(folder, { recursive: true, force: true });
      await localProxy.close();
    }
    process.exitCode = exitCode;
    await logs.flush(PATIENCE_MS);
    if (logs.lost > 0) console.error(`${logs.lost} lines of output did not reach the log.`);
    await report(remote, { session, afterSeq: earlier?.seq }, options);
    if (cassette)
      process.exitCode = await closeCassette(remote, cassette, {
        session,
        exitCode,
        flags: options,
      });
  });

async function openSession(
  { api, at }: RemoteCollection,
  { session, seed: written }: Options,
  cassette: Cassette | undefined,
): Promise<string> {
  const [name, seed] = [session ?? newName(), seedOf(written)];
  // Its rules are scratch rules, which leave the collection as it is.
  if (cassette)
    return (await api.sessions.create({ ...at, body: { name, seed, ephemeral: true, ...cassette.session } }))
      .name;
  const existing = await api.sessions.create({ ...at, body: { name, seed } }).catch((error: unknown) => {
    // If it is the limit of sessions that is in the way, that is what must be said.
    if (!(error instanceof ApiError) || error.details[0]?.path !== 'name' || error.code !== 'CONFLICT')
      throw error;
    return api.sessions.get({ ...at, name });
  });
  if (seed === undefined || existing.seed === seed) return existing.name;
  const has = existing.seed === null ? 'no seed' : `the seed ${stringifyJson(existing.seed)}`;
  throw new CommandError(
    `The session "${existing.name}" exists, and has ${has}. Leave out --seed, or name another session.`,
  );
}

function newName(): string {
  const time = new Date().toISOString().replace(/\D/g, '');
  return `run-${time.slice(4, 8)}-${time.slice(8, 14)}-${randomBytes(2).toString('hex')}`;
}

/** `--seed 7` is the seed that a test gives as the number 7. */
function seedOf(written: string | undefined): number | string | undefined {
  return String(Number(written)) === written && Number.isFinite(Number(written)) ? Number(written) : written;
}

/** A failure here must not hide the program's own exit code. */
async function report(remote: RemoteCollection, calls: Calls, { json }: Options): Promise<void> {
  try {
    const summary = await summarize(remote, calls);
    console.error(json ? stringifyJson(summary) : `\n${describeSummary(summary)}`);
  } catch (error) {
    console.error(`There is no summary of the session ${calls.session}: ${messageOf(error)}`);
  }
}
