import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { EXACT_FIELDS, indentJson, parseJson, problemsOf } from '@understudy/core';
import {
  type NewSession,
  type RecordedCassette,
  type RecordingOptions,
  collectionDocumentSchema,
} from '@understudy/core/api';
import type { Client } from './client';
import type { FoundCollection } from './find-collection';

export class CassetteError extends Error {
  override readonly name = 'CassetteError';
}

/** A file of recorded calls, which a session replays; or, if there is none yet, records. */
export class Cassette {
  private constructor(
    readonly path: string,
    readonly isRecording: boolean,
    /** What to make the session with. */
    readonly session: Required<Pick<NewSession, 'rules' | 'offline'>>,
  ) {}

  static async open(given: string): Promise<Cassette> {
    const path = resolve(given);
    const text = await readFile(path, 'utf8').catch((error: unknown) => {
      // Under Jest, Node's errors are not instances of the test's own Error.
      if (typeof error === 'object' && error && 'code' in error && error.code === 'ENOENT') return undefined;
      throw new CassetteError(`Cannot read the cassette ${path}: ${String(error)}`, { cause: error });
    });
    if (text !== undefined) return new Cassette(path, false, { offline: true, rules: rulesIn(text, path) });
    if (!/^(|0|false)$/i.test(process.env.CI ?? '')) {
      throw new CassetteError(
        `There is no cassette ${path}, and none is recorded while CI is set. Record it on your own machine, and commit it.`,
      );
    }
    // Below every rule but the default one, which may be off.
    const proxy = {
      name: 'Recording',
      enabled: true,
      match: {},
      action: 'proxy',
      priority: Number.MIN_SAFE_INTEGER,
    } as const;
    return new Cassette(path, true, { offline: false, rules: [proxy] });
  }

  /** Writes what the session has recorded, whole or not at all. */
  async write(
    { api, at }: { api: Client; at: FoundCollection['at'] },
    session: string,
    options: RecordingOptions,
  ): Promise<RecordedCassette> {
    const recorded = await api.recordings
      .toCassette({ ...at, body: { ...options, session } })
      .catch((error: unknown) => {
        throw new CassetteError(
          `The cassette ${this.path} was not written. ${error instanceof Error ? error.message : ''}`,
          { cause: error },
        );
      });
    await mkdir(dirname(this.path), { recursive: true });
    const draft = `${this.path}.${session}.tmp`;
    await writeFile(draft, `${indentJson(recorded.cassette)}\n`);
    await rename(draft, this.path);
    return recorded;
  }
}

function rulesIn(text: string, path: string): NonNullable<NewSession['rules']> {
  const broken = (cause: string): CassetteError =>
    new CassetteError(`${path} is not a cassette: ${cause}. Delete it to record again.`);
  let document: unknown;
  try {
    document = parseJson(text.replace(/^\ufeff/, ''), { exactUnder: EXACT_FIELDS });
  } catch (error) {
    throw broken(String(error));
  }
  const { data, error } = collectionDocumentSchema.safeParse(document);
  if (!data)
    throw broken(
      problemsOf(error)
        .slice(0, 3)
        .map(({ path: at, message }) => (at ? `${at}: ${message}` : message))
        .join('; '),
    );
  // In a session the later rule is tried first, and all go before the collection's.
  return data.rules.map(({ rule: { priority, ...rule } }) => rule).reverse();
}
